package org.rysa.application.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Optional;

/** A virtual X screen with a window manager, without which no window gets the keyboard. */
public final class Screen implements AutoCloseable {
  private final Process server;
  private final Process windowManager;
  private final String display;

  public Screen() throws IOException {
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                System.getProperty("rysa.screen", "1600x1000") + "x24",
                "-nolisten",
                "tcp",
                "-noreset")
            .redirectError(Redirect.DISCARD)
            .start();
    String number = server.inputReader(UTF_8).readLine();
    if (number == null) {
      throw new IOException("Xvfb did not start");
    }
    display = ":" + number;
    ProcessBuilder openbox =
        new ProcessBuilder("openbox", "--sm-disable", "--startup", "echo ready")
            .redirectError(Redirect.DISCARD);
    openbox.environment().put("DISPLAY", display);
    windowManager = openbox.start();
    // Java looks for a window manager once, and never maximises a window if it found none.
    if (windowManager.inputReader(UTF_8).lines().noneMatch("ready"::equals)) {
      close();
      throw new IOException("Openbox did not start");
    }
  }

  /** Why there can be no screen on this machine, if so. */
  public static Optional<String> whatIsMissing() {
    return Programs.whatIsMissing("Xvfb", "openbox");
  }

  /** The value for {@code DISPLAY}. */
  public String display() {
    return display;
  }

  @Override
  public void close() {
    windowManager.destroy();
    server.destroy();
  }
}
