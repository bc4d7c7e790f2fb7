package org.rysa.application.harness;

import static java.util.stream.Collectors.joining;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one test inside the application, and gathers what goes wrong in either. */
public final class TestRunner extends Handler implements TestExecutionListener {
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private boolean ran;

  private TestRunner() {}

  /** Returns the stack traces of the failures: nothing if the test passed. */
  public static String run(String uniqueId) {
    TestRunner runner = new TestRunner();
    Logger.getLogger("").addHandler(runner);
    try {
      Ide.closeAll();
      MainWindow.fillScreen();
      LauncherFactory.create(
              LauncherConfig.builder()
                  .enableTestEngineAutoRegistration(false)
                  .addTestEngines(new JupiterTestEngine())
                  .build())
          .execute(
              LauncherDiscoveryRequestBuilder.request().selectors(selectUniqueId(uniqueId)).build(),
              runner);
    } catch (RuntimeException | AssertionError e) {
      runner.failures.add(e);
    } finally {
      Logger.getLogger("").removeHandler(runner);
    }
    if (runner.failures.isEmpty()) {
      return runner.ran ? "" : "The application did not run " + uniqueId;
    }
    return runner.failures.stream().map(TestRunner::trace).collect(joining("\n"));
  }

  private static String trace(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString()
        .lines()
        .filter(line -> !line.matches("\\s+at (org\\.junit|java\\.base)\\W.*"))
        .collect(joining("\n"));
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    ran |= test.isTest();
    result.getThrowable().ifPresent(failures::add);
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getThrown() != null && entry.getLevel().intValue() >= Level.WARNING.intValue()) {
      failures.add(new AssertionError("The application logged an exception", entry.getThrown()));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
