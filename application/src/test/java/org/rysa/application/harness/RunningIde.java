package org.rysa.application.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/**
 * The application, started by its own launcher with an empty user folder and a {@link TestServer}.
 */
final class RunningIde implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Path log;
  private final Path userFolder;
  private final Screen screen;
  private final Process process;

  RunningIde(String title) {
    log = Path.of("target", title + ".log").toAbsolutePath();
    try {
      userFolder = Files.createDirectory(Programs.SCRATCH.resolve(title));
      installServer();
      Files.writeString(
          userFolder.resolve(TestServer.CLASS_PATH), System.getProperty("java.class.path"));
      screen = new Screen();
      ProcessBuilder launcher = Programs.rysa(Programs.INSTALLATION, userFolder);
      if (Boolean.getBoolean("rysa.dark")) {
        Files.writeString(
            Files.createDirectories(userFolder.resolve("config/Preferences"))
                .resolve("laf.properties"),
            "laf=com.formdev.flatlaf.FlatDarkLaf");
      }
      launcher.environment().put("GDK_SCALE", System.getProperty("rysa.scale", "1"));
      launcher.environment().put("DISPLAY", screen.display());
      launcher
          .environment()
          .put(
              "RYSA_JAVA_OPTIONS",
              "-Dnetbeans.logger.console=true -Dnetbeans.full.hack=true -D"
                  + TestServer.SOCKET
                  + "=socket");
      try (var out = Files.newBufferedWriter(userFolder.resolve(TestServer.PROPERTIES))) {
        Properties inherited = new Properties();
        System.getProperties().stringPropertyNames().stream()
            .filter(name -> name.startsWith("rysa."))
            .forEach(name -> inherited.setProperty(name, System.getProperty(name)));
        inherited.store(out, null);
      }
      Files.createDirectories(log.getParent());
      process = launcher.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes a module of the server, which the platform runs once the main window shows. */
  private void installServer() throws IOException {
    Path jar = Files.createDirectories(userFolder.resolve("modules")).resolve("org-rysa-tests.jar");
    String classFile = TestServer.class.getName().replace('.', '/') + ".class";
    try (var out = new JarOutputStream(Files.newOutputStream(jar));
        var code = TestServer.class.getResourceAsStream("/" + classFile)) {
      out.putNextEntry(new JarEntry("META-INF/MANIFEST.MF"));
      out.write(
          "Manifest-Version: 1.0\nOpenIDE-Module: org.rysa.tests\nOpenIDE-Module-Public-Packages: -\n"
              .getBytes(UTF_8));
      out.putNextEntry(new JarEntry("META-INF/namedservices/Modules/UIReady/java.lang.Runnable"));
      out.write(TestServer.class.getName().getBytes(UTF_8));
      out.putNextEntry(new JarEntry(classFile));
      code.transferTo(out);
    }
    Files.writeString(
        Files.createDirectories(userFolder.resolve("config/Modules")).resolve("org-rysa-tests.xml"),
        """
        <module name="org.rysa.tests">
          <param name="enabled">true</param>
          <param name="jar">modules/org-rysa-tests.jar</param>
        </module>
        """);
  }

  /** Runs one test in the application, and fails as it does. */
  void run(String uniqueId) throws InterruptedException {
    var watchdog =
        CompletableFuture.runAsync(
            () -> Programs.end(process),
            CompletableFuture.delayedExecutor(PATIENCE.toSeconds(), TimeUnit.SECONDS));
    try (SocketChannel channel = connect()) {
      new DataOutputStream(Channels.newOutputStream(channel)).writeUTF(uniqueId);
      String answer = new DataInputStream(Channels.newInputStream(channel)).readUTF();
      if (answer.startsWith("org.opentest4j.TestAbortedException")) {
        abort(answer);
      } else if (!answer.isEmpty()) {
        throw new AssertionError(answer);
      }
    } catch (IOException e) {
      throw new AssertionError("The application ended or hung; see " + log, e);
    } finally {
      watchdog.cancel(false);
    }
  }

  private SocketChannel connect() throws IOException, InterruptedException {
    while (true) {
      try {
        return SocketChannel.open(UnixDomainSocketAddress.of(userFolder.resolve("socket")));
      } catch (IOException notYet) {
        if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
          throw notYet;
        }
      }
    }
  }

  @Override
  public void close() {
    Programs.end(process);
    screen.close();
  }
}
