package lcdc.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import lcdc.device.Device;
import lcdc.device.FileEncoder;
import lcdc.diagnostic.Diagnostic;

/**
 * Writes what a show would send to a display. Time passes only at {@code wait}, and at once, so the
 * same lines give the same bytes.
 */
public final class FileRunner {
  private final Show show;
  private final FileEncoder encoder;
  private final Show.Controls controls;
  private final Consumer<Diagnostic> messages;
  private final Changes changes = new Changes();
  private final ReentrantLock writing = new ReentrantLock(true);
  private OutputStream out = OutputStream.nullOutputStream();
  private boolean ended;

  public FileRunner(
      Show show, FileEncoder encoder, Consumer<String> events, Consumer<Diagnostic> messages) {
    this.show = show;
    this.encoder = encoder;
    this.controls = new FileControls(events);
    this.messages = messages;
  }

  /** Reads the input to its end. */
  public void run(InputStream in, OutputStream file) throws IOException {
    out = file;
    InputLines lines = new InputLines(in, messages);
    try {
      while (lines.await()) {
        lines.feed(line -> show.accept(line, controls));
        if (!lines.hasMoreAtOnce()) {
          draw(0);
          write(out::flush);
        }
      }
      draw(0);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      end();
    }
  }

  /** Ends the file after the change that is being written. Any thread may call it. */
  public void stop() {
    try {
      if (writing.tryLock(Device.PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        try {
          end();
        } finally {
          writing.unlock();
        }
      }
    } catch (IOException | InterruptedException tooLate) {
      // The process is ending, and nobody is left to tell.
    }
  }

  private void end() throws IOException {
    writing.lock();
    try {
      if (!ended) {
        ended = true;
        out.write(encoder.end());
        out.flush();
      }
    } finally {
      writing.unlock();
    }
  }

  private void draw(long millis) {
    boolean backlight = controls.backlight();
    changes
        .to(show.advance(millis), show.display(), backlight)
        .ifPresent(change -> write(() -> out.write(encoder.bytesOf(change, backlight))));
  }

  /** Something that is written whole, or not at all once the file has ended. */
  private interface Piece {
    void write() throws IOException;
  }

  private void write(Piece piece) {
    writing.lock();
    try {
      if (!ended) {
        piece.write();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writing.unlock();
    }
  }

  private final class FileControls extends Show.Controls {
    FileControls(Consumer<String> events) {
      super(events);
    }

    @Override
    void redraw() {
      changes.forget();
    }

    @Override
    void pause(long millis) {
      draw(0);
      for (long left = millis; left > 0; ) {
        long step = Math.min(left, show.millisToNextChange().orElse(left));
        write(() -> encoder.hold(step, out));
        draw(step);
        left -= step;
      }
    }
  }
}
