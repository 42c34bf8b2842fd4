package lcdc.command.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import lcdc.api.UsageException;
import lcdc.command.io.FileWatcher;
import lcdc.command.io.Host;
import lcdc.command.io.Invocation;
import lcdc.command.io.Terminal;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.DiagnosticFormat;
import lcdc.diagnostic.FileErrors;
import lcdc.run.LayoutShow;
import lcdc.run.LogShow;
import lcdc.run.Runner;
import lcdc.run.Show;
import lcdc.run.Simulator;
import org.jspecify.annotations.Nullable;

/** A run without a device: it takes over the terminal, and gives it back however the run ends. */
final class Simulation {
  /** To the alternate screen, with no cursor, and with long lines cut rather than wrapped. */
  private static final String ENTER = "\033[?1049h\033[?25l\033[?7l";

  private static final String LEAVE = "\033[0m\033[?7h\033[?25h\033[?1049l";
  private static final int MOST_KEPT = 20;
  private static final String KEYS = "↑ ↓ move   ← → turn   Enter OK   Esc back   q quit";

  private final Invocation call;
  private final Host host;
  private final Function<Invocation, Show> reader;
  private final Host.Sink screen;
  private final @Nullable Keyboard keyboard;
  private final boolean takesScreen;

  /** Whether lines come on standard input. If not, that is the keyboard. */
  private final boolean isFed;

  private final Simulator simulator;

  /** The warnings to print again once the screen has been given back; the first few are enough. */
  private final List<Diagnostic> kept = new CopyOnWriteArrayList<>();

  private boolean hasTerminal;

  /** {@code reader} reads the layout, and does so again whenever one of its files is saved. */
  Simulation(Invocation call, Function<Invocation, Show> reader) {
    this.call = call;
    this.host = call.host();
    this.reader = reader;
    this.screen = host.out().isTerminal() ? host.out() : host.err();
    this.takesScreen = Terminal.takesCodes(host, screen);
    this.keyboard = takesScreen ? Keyboard.find(host).orElse(null) : null;
    this.isFed = keyboard == null || !keyboard.isStandardInput();
    this.simulator =
        new Simulator(this::write, Terminal.paletteOf(host, screen), keyboard == null ? "" : KEYS);
  }

  void run(boolean stay) {
    Invocation reading = new Invocation(host);
    Show show = read(reading);
    reading.diagnostics().all().forEach(this::tell);
    boolean takesInput = !(show instanceof Show.Fixed);
    if (!isFed && show instanceof LogShow) {
      throw new UsageException(
          "name a layout, give rows with --text, or pipe in the lines to show");
    }
    Runner runner = new Runner(show, "the simulator", () -> simulator, this::report, this::tell);
    Signals.finishing(
        () -> {
          runner.stop();
          giveBack();
        },
        () -> {
          try (FileWatcher watcher = watch(reading.inputs().files())) {
            take(runner);
            if (watcher != null) {
              runner.background("reload", () -> reload(watcher, runner));
            }
            runner.run(
                isFed && takesInput ? host.in() : InputStream.nullInputStream(),
                stay || (!isFed && takesInput));
          } catch (IOException closing) {
            // The run is over, and nothing more was to be watched.
          } finally {
            giveBack();
          }
        });
  }

  private Show read(Invocation reading) {
    Show show = reader.apply(reading);
    if (!isFed && show instanceof LayoutShow layout) {
      layout.showExamples();
    }
    simulator.name(show.layout().glyphNames());
    return show;
  }

  private @Nullable FileWatcher watch(List<Path> files) {
    try {
      FileWatcher watcher = new FileWatcher(host.folder().getFileSystem());
      watcher.watch(files);
      return watcher;
    } catch (IOException e) {
      tell(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              null,
              "the layout is not read again when it is saved: " + FileErrors.reason(e)));
      return null;
    }
  }

  /** A layout with an error leaves the last good one running. */
  private void reload(FileWatcher watcher, Runner runner) {
    while (watcher.awaitSave()) {
      Invocation reading = new Invocation(host);
      Optional<Show> show = reading.diagnostics().attempt(() -> read(reading));
      String messages = DiagnosticFormat.PLAIN.format(host.shownOf(reading.diagnostics().all()));
      if (!takesScreen) {
        host.tell(messages);
      } else if (show.isPresent()) {
        simulator.complain("");
        simulator.note(messages + "read the layout again");
      } else {
        simulator.complain(messages);
      }
      show.ifPresent(runner::replace);
      try {
        watcher.watch(reading.inputs().files());
      } catch (IOException | ClosedWatchServiceException gone) {
        // The files that were watched before still are.
      }
    }
  }

  private synchronized void take(Runner runner) {
    hasTerminal = true;
    if (!takesScreen) {
      return;
    }
    write(ENTER);
    if (keyboard != null) {
      keyboard.take();
      Signals.onResize(this::resize);
      runner.background(
          "keys",
          () -> {
            keyboard.read(runner::press);
            runner.stop();
          });
    }
    resize();
    runner.background("cursor", simulator::blink);
  }

  private void resize() {
    Terminal.Size size = keyboard == null ? Terminal.Size.USUAL : keyboard.size();
    simulator.resize(size.columns(), size.rows());
  }

  /** Leaves the last picture where it can still be seen; as text, if that is in no terminal. */
  private synchronized void giveBack() {
    if (!hasTerminal) {
      return;
    }
    hasTerminal = false;
    simulator.close();
    if (keyboard != null) {
      keyboard.restore();
    }

    write(takesScreen ? LEAVE : "");
    simulator.picture().forEach(line -> write(line + "\n"));
    host.tell(kept);
  }

  private void report(String event) {
    simulator.note(event);
    if (!takesScreen || !host.out().isTerminal()) {
      call.print(event + "\n");
    }
  }

  private void tell(Diagnostic message) {
    if (!takesScreen || !host.err().isTerminal()) {
      host.tell(List.of(message));
      return;
    }
    simulator.note(DiagnosticFormat.PLAIN.format(host.shownOf(List.of(message))));
    if (kept.size() < MOST_KEPT) {
      kept.add(message);
    }
  }

  private void write(String text) {
    try {
      screen.stream().write(text.getBytes(UTF_8));
    } catch (IOException hungUp) {
      // The keyboard's reader finds that too, and ends the run.
    }
  }
}
