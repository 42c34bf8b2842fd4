package lcdc.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import lcdc.command.io.UsageException;
import lcdc.compiler.Start;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.state.StateFile;
import org.jspecify.annotations.Nullable;

/** What {@code --state} adds to a compile. Without that option it adds nothing. */
sealed interface KeptState extends AutoCloseable {
  /** Waits for the file's lock, if a file is named. */
  static KeptState open(Run run, @Nullable String name, Display display, String device) {
    if (name == null) {
      return new None();
    }
    Path file =
        run.outputs()
            .claim(name)
            .file()
            .orElseThrow(() -> new UsageException("--state needs an ordinary file, not " + name));
    Location location = new Location.WholeFile(name);
    try {
      return new InFile(StateFile.open(file, display, device), file, location, run.diagnostics());
    } catch (IOException e) {
      throw failure(location, e);
    }
  }

  @Nullable Path file();

  Start start();

  /** Runs the writing of a stream, and claims its end only once that has succeeded. */
  void changeTo(Optional<Start.Known> end, Runnable writing);

  @Override
  void close();

  private static BadInputException failure(Location location, IOException cause) {
    return new BadInputException(location, "cannot keep the state: " + FileErrors.reason(cause));
  }

  record None() implements KeptState {
    @Override
    public @Nullable Path file() {
      return null;
    }

    @Override
    public Start start() {
      return new Start.PowerOn();
    }

    @Override
    public void changeTo(Optional<Start.Known> end, Runnable writing) {
      writing.run();
    }

    @Override
    public void close() {}
  }

  record InFile(StateFile state, Path file, Location location, Diagnostics diagnostics)
      implements KeptState {
    @Override
    public Start start() {
      try {
        return state.start(warning -> diagnostics.warning(location, warning));
      } catch (IOException e) {
        throw failure(location, e);
      }
    }

    @Override
    public void changeTo(Optional<Start.Known> end, Runnable writing) {
      try {
        state.forget();
        writing.run();
        if (end.isPresent()) {
          state.record(end.get());
        }
      } catch (IOException e) {
        throw failure(location, e);
      }
    }

    @Override
    public void close() {
      try {
        state.close();
      } catch (IOException e) {
        throw failure(location, e);
      }
    }
  }
}
