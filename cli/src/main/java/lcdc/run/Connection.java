package lcdc.run;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.compiler.ScreenChange;
import lcdc.device.Device;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/** A display that may go away and come back. Only one that has never worked is an error. */
final class Connection implements AutoCloseable {
  private final Location name;
  private final Device.Opener opener;
  private final Consumer<Diagnostic> messages;
  private final Changes changes = new Changes();
  private @Nullable Device device;
  private boolean hasWorked;
  private boolean isAway;

  Connection(String name, Device.Opener opener, Consumer<Diagnostic> messages) {
    this.name = new Location.WholeFile(name);
    this.opener = opener;
    this.messages = messages;
  }

  /** Opens the display for the first time, so that what is wrong with it is known at once. */
  void open() {
    try {
      device = opener.open();
    } catch (IOException e) {
      throw new BadInputException(name, FileErrors.reason(e));
    }
  }

  /** Starts the display up again with the next screen. */
  void reset() {
    changes.forget();
  }

  /** Sends what differs, and tells whether the display now shows the screen. */
  boolean show(Screen screen, Display display, boolean backlight) {
    try {
      device = device != null ? device : opener.open();
      Optional<ScreenChange> change = changes.to(screen, display, backlight);
      if (change.isPresent() && device.hasRestarted()) {
        changes.forget();
        change = changes.to(screen, display, backlight);
      }
      if (change.isPresent()) {
        device.send(change.get(), backlight);
      }
    } catch (IOException e) {
      lose(FileErrors.reason(e));
      return false;
    }
    if (isAway) {
      messages.accept(new Diagnostic(Diagnostic.Severity.NOTE, name, "the display is back"));
    }
    hasWorked = true;
    isAway = false;
    return true;
  }

  /** For the end of a run, whose last screen must have been shown. */
  void requireShown() {
    if (isAway) {
      throw new BadInputException(
          name, "the input has ended while the display is away, so its last lines were not shown");
    }
  }

  private void lose(String reason) {
    close();
    changes.forget();
    if (!hasWorked) {
      throw new BadInputException(name, reason);
    } else if (!isAway) {
      messages.accept(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              name,
              "the display has gone away, and is redrawn when it is back: " + reason));
    }
    isAway = true;
  }

  @Override
  public void close() {
    try {
      if (device != null) {
        device.close();
      }
    } catch (IOException gone) {
      // All that was sent has arrived, or its failure has been reported.
    }
    device = null;
  }
}
