package mutagate;

import java.util.List;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** For JUnit 4, which runs JUnit 3's tests too. */
public final class JUnit4Launcher extends Launcher {
  public static void main(String[] arguments) {
    new JUnit4Launcher().launch(arguments);
  }

  @Override
  void run(List<Class<?>> classes) {
    JUnitCore core = new JUnitCore();
    core.addListener(new RunListener() {
      @Override
      public void testFinished(Description test) {
        count(1);
      }

      @Override
      public void testAssumptionFailure(Failure failure) {
        if (failure.getDescription().isTest()) count(-1);
      }

      @Override
      public void testFailure(Failure failure) {
        String method = failure.getDescription().getMethodName();
        fail(failure.getDescription().getClassName(), method == null ? "" : method, failure.getException());
      }
    });
    core.run(classes.toArray(new Class<?>[0]));
  }
}
