package mutagate;

import java.io.FileInputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs test classes until one test fails. A subclass speaks to the framework. */
abstract class Launcher {
  /** Tests may replace `System.out`. */
  private final PrintStream out = System.out;
  private final AtomicInteger passed = new AtomicInteger();
  private volatile boolean isDone;

  abstract void run(List<Class<?>> classes) throws Exception;

  /** The arguments are a file of system properties, and a file with one class name on each line. */
  final void launch(String[] arguments) {
    // A build tool fails tests that end the JVM, even with a status of 0.
    Runtime.getRuntime().addShutdownHook(new Thread() {
      @Override
      public void run() {
        if (!isDone) Runtime.getRuntime().halt(1);
      }
    });
    try (InputStream properties = new FileInputStream(arguments[0])) {
      System.getProperties().load(properties);
      List<Class<?>> classes = new ArrayList<>();
      for (String name : Files.readAllLines(Paths.get(arguments[1])))
        classes.add(Class.forName(name, false, Launcher.class.getClassLoader()));
      run(classes);
    } catch (Throwable error) {
      fail("", "", error);
    }
    out.println("\nmutagate: passed " + passed);
    isDone = true;
    System.exit(0);
  }

  final void count(int tests) {
    passed.addAndGet(tests);
  }

  final void fail(String className, String method, Throwable error) {
    try {
      out.println(error);
    } finally {
      out.println("\nmutagate: failed " + className + "#" + method);
      out.flush();
      Runtime.getRuntime().halt(1);
    }
  }
}
