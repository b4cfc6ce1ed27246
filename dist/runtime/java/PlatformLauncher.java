package mutagate;

import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** For JUnit 5 and later, with whichever engines the project has. */
public final class PlatformLauncher extends Launcher implements TestExecutionListener {
  public static void main(String[] arguments) {
    new PlatformLauncher().launch(arguments);
  }

  @Override
  void run(List<Class<?>> classes) {
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (Class<?> each : classes) request.selectors(DiscoverySelectors.selectClass(each));
    LauncherFactory.create().execute(request.build(), this);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL && test.isTest()) count(1);
    if (result.getStatus() != TestExecutionResult.Status.FAILED) return;
    TestSource source = test.getSource().orElse(null);
    Throwable error = result.getThrowable().orElse(null);
    if (source instanceof MethodSource)
      fail(((MethodSource) source).getClassName(), ((MethodSource) source).getMethodName(), error);
    fail(source instanceof ClassSource ? ((ClassSource) source).getClassName() : "", "", error);
  }
}
