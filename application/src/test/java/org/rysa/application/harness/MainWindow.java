package org.rysa.application.harness;

import java.awt.AWTEvent;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.SwingUtilities;
import org.openide.windows.WindowManager;

/** Puts the main window where every test expects it, whichever test came before. */
final class MainWindow {
  private static final int ATTEMPTS = 3;

  private MainWindow() {}

  /**
   * Maximises the window, and makes sure that clicks land where they are aimed. Java aims from the
   * window's place as the window manager last told it; if that is out of date, every click misses
   * until the window moves again.
   */
  static void fillScreen() {
    JFrame window = (JFrame) Ide.ask(WindowManager.getDefault()::getMainWindow);
    Ide.waitUntil("the main window", window::isShowing);
    for (int attempt = 1; ; attempt++) {
      Ide.act(() -> window.setExtendedState(Frame.MAXIMIZED_BOTH));
      Ide.waitUntil("the window to grow", () -> fillsScreen(window));
      Optional<String> miss = tryClick(window);
      if (miss.isEmpty()) {
        return;
      }
      if (attempt == ATTEMPTS) {
        Ide.screenshot("failed-main-window");
        throw new AssertionError(miss.get());
      }
      Logger.getGlobal().warning(miss.get());
      Ide.act(() -> window.setExtendedState(Frame.NORMAL));
      Ide.act(() -> window.setBounds(50, 50, 600, 400));
      Ide.waitUntil("the window to shrink", () -> !fillsScreen(window));
    }
  }

  private static boolean fillsScreen(Frame window) {
    return window.getWidth() >= Toolkit.getDefaultToolkit().getScreenSize().width - 10;
  }

  /** Clicks the empty part of the menu bar, and says what went wrong, if anything. */
  private static Optional<String> tryClick(JFrame window) {
    JMenuBar bar = Ide.ask(window::getJMenuBar);
    List<Point> hits = new CopyOnWriteArrayList<>();
    AWTEventListener listener =
        event -> {
          if (event instanceof MouseEvent mouse && mouse.getID() == MouseEvent.MOUSE_PRESSED) {
            hits.add(SwingUtilities.convertPoint(mouse.getComponent(), mouse.getPoint(), bar));
          }
        };
    Point aim = Ide.ask(() -> new Point(window.getWidth() * 3 / 4, bar.getHeight() / 2));
    Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.MOUSE_EVENT_MASK);
    try {
      Ide.click(bar, aim, 1);
    } finally {
      Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
    }
    // A scaled screen rounds by a pixel.
    return hits.stream().anyMatch(hit -> hit.distance(aim) < 2)
        ? Optional.empty()
        : Optional.of(
            "A click aimed at %s of the menu bar arrived at %s, in %s"
                .formatted(aim, hits, Ide.ask(window::toString)));
  }
}
