package mutagate;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** An agent that writes down how Maven or Gradle has set up a JVM for tests. It changes no class. */
public final class Recorder implements ClassFileTransformer {
  private final File file;
  private final Properties atStart = (Properties) System.getProperties().clone();
  private final Set<String> seen = ConcurrentHashMap.newKeySet();

  private Recorder(File file) {
    this.file = file;
  }

  public static void premain(String folder, Instrumentation instrumentation) throws IOException {
    instrumentation.addTransformer(new Recorder(File.createTempFile("jvm", ".record", new File(folder))));
  }

  @Override
  public byte[] transform(ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytes) {
    URL home = domain == null || domain.getCodeSource() == null ? null : domain.getCodeSource().getLocation();
    if (home == null || name == null || !"file".equals(home.getProtocol())) return null;
    try {
      // The build tool adds some of JUnit's jars on its own.
      if (name.startsWith("org/junit/") && seen.add(home.getPath())) write("junit", new File(home.toURI()).getPath());
      // Once the first of the project's classes is loaded, the set-up is complete.
      if (home.getPath().endsWith("/") && runsTests() && seen.add("")) describe(new File(home.toURI()));
    } catch (Exception unwritten) {
      file.delete();
    }
    return null;
  }

  private static boolean runsTests() {
    return System.getProperty("surefire.test.class.path") != null || System.getProperty("org.gradle.test.worker") != null;
  }

  private void describe(File classes) throws IOException {
    write("classes", classes.getPath());
    write("home", System.getProperty("java.home"));
    write("directory", new File("").getAbsolutePath());
    write("classPath", System.getProperty("surefire.test.class.path", System.getProperty("java.class.path")));
    // Surefire turns these on from inside the JVM.
    write("assertions", String.valueOf(Recorder.class.desiredAssertionStatus()));
    write("modulePath", System.getProperty("jdk.module.path", ""));
    for (String argument : ManagementFactory.getRuntimeMXBean().getInputArguments()) write("argument", argument);
    for (Map.Entry<String, String> each : System.getenv().entrySet()) write("variable", each.getKey() + "=" + each.getValue());
    Properties added = new Properties();
    for (String key : System.getProperties().stringPropertyNames()) {
      String value = System.getProperty(key);
      if (!key.endsWith(".class.path") && !value.equals(atStart.getProperty(key))) added.setProperty(key, value);
    }
    try (OutputStream out = new FileOutputStream(file + ".properties")) {
      added.store(out, null);
    }
  }

  private void write(String kind, String value) throws IOException {
    try (OutputStream out = new FileOutputStream(file, true)) {
      out.write((kind + "=" + value + "\0").getBytes("UTF-8"));
    }
  }
}
