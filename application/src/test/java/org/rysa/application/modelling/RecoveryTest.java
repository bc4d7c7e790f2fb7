package org.rysa.application.modelling;

import static java.awt.event.KeyEvent.VK_B;
import static java.awt.event.KeyEvent.VK_S;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.windows.WindowManager;
import org.rysa.application.harness.Ide;
import org.rysa.application.harness.IdeTest;
import org.rysa.application.harness.Programs;
import org.rysa.modeller.document.Drafts;

/** Starts a second Rysa on the test's screen, works it by its shortcuts, and really kills it. */
@IdeTest(alone = true)
class RecoveryTest {
  @TempDir Path folder;

  /** The window manager would not take the keyboard from a window that is being typed into. */
  @BeforeEach
  void makeWay() {
    Ide.act(() -> WindowManager.getDefault().getMainWindow().setVisible(false));
  }

  @Test
  void unsavedEditsComeBackAfterAKill() throws Exception {
    Path file =
        Files.copy(Programs.ROOT.resolve("samples/bp-2a.rysa"), folder.resolve("my $beam.rysa"));
    String saved = Files.readString(file);
    Drafts drafts = new Drafts(folder.resolve("user/var/unsaved"));

    Process first = start(file);
    try {
      pressUntil(VK_B, () -> drafts.recover().containsKey(file));
    } finally {
      Programs.end(first);
    }
    String unsaved = drafts.recover().get(file);
    assertThat(unsaved).contains("count: 2, diameter: 16");
    assertThat(file).hasContent(saved);

    Process second = start();
    try {
      pressUntil(VK_S, () -> !Files.readString(file).equals(saved));
      assertThat(file).hasContent(unsaved);
      assertThat(second.isAlive()).isTrue();
    } finally {
      Programs.end(second);
    }
  }

  private Process start(Object... arguments) throws IOException {
    ProcessBuilder launcher =
        Programs.rysa(Programs.INSTALLATION, folder.resolve("user"), arguments);
    launcher.environment().put("RYSA_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    return launcher
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private void pressUntil(int key, Callable<Boolean> done) throws Exception {
    Instant deadline = Instant.now().plusSeconds(90);
    while (!done.call()) {
      assertThat(Instant.now())
          .as("the deadline, with this log:%n%s", Files.readString(folder.resolve("log")))
          .isBefore(deadline);
      Modeller.shortcut(key);
    }
  }
}
