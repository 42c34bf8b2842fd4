package lcdc.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.api.CompileRequest.Planning;
import lcdc.compiler.Budget;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.CompiledStream.SingleStream;
import lcdc.compiler.LayoutCompiler;
import lcdc.compiler.LiveProgram;
import lcdc.compiler.Program;
import lcdc.compiler.Start;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.Spelling;
import lcdc.display.Display;
import lcdc.layout.LayoutReader;
import lcdc.live.Snapshots;
import lcdc.output.backend.Backend;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.c.CBackend;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.state.StateFile;
import org.jspecify.annotations.Nullable;

/** Plans a layout's streams, holds them to the budget, and has a back end print them. */
final class Compilation {
  private static final String POWER_ON = "power-on";
  private static final String READY = "ready";

  private final LayoutReader.Result source;
  private final Planning planning;
  private final Diagnostics diagnostics;
  private final Progress progress;

  Compilation(
      LayoutReader.Result source, Planning planning, Diagnostics diagnostics, Progress progress) {
    this.source = source;
    this.planning = planning;
    this.diagnostics = diagnostics;
    this.progress = progress;
  }

  /**
   * A layout's screens and animations. Those of a live layout are its places with their examples.
   */
  static Layout screensOf(LayoutReader.Result source) {
    if (source instanceof LayoutReader.Result.Live live) {
      Snapshots snapshots = Snapshots.ofExamples(live.layout());
      return snapshots.layoutOf(snapshots.places());
    }
    return ((LayoutReader.Result.Streams) source).layout();
  }

  /** Plans the whole program. Its statistics have the sizes of a C header if it is to be one. */
  Program program(boolean isForC) {
    Program program =
        source instanceof LayoutReader.Result.Live live
            ? LiveProgram.compile(live.layout(), planning.goal(), progress)
            : new LayoutCompiler(screensOf(source), planning.goal(), progress).program();
    review(program.streams(), program.live(), program.layout().display(), isForC);
    return program;
  }

  void write(CompileRequest request, Consumer<List<OutputFile>> writer) {
    if (request.format().holdsProgram()) {
      Program program = program(request.format().printer() instanceof CBackend);
      List<OutputFile> files = request.format().print(program, request.options(), diagnostics);
      diagnostics.throwIfErrors();
      writer.accept(files);
    } else {
      writeStream(request, writer);
    }
  }

  private void writeStream(CompileRequest request, Consumer<List<OutputFile>> writer) {
    Layout layout = screensOf(source);
    String target = target(request.screen(), layout);
    Start start = request.from() == null ? new Start.PowerOn() : start(request.from(), layout);
    try (StateFile state = openState(request, layout)) {
      if (state != null && request.from() == null) {
        start = state.start(diagnostics);
      }
      LayoutCompiler compiler = new LayoutCompiler(layout, planning.goal(), progress);
      SingleStream single = compiler.single(target, start);
      review(List.of(single.compiled()), null, layout.display(), false);
      Optional<Screen> screen = layout.screen(target);
      Backend format = request.format();
      List<OutputFile> files =
          screen.isPresent()
              ? format.print(compiler.changeOf(single, screen.get(), start), request.options())
              : format.print(single.compiled().stream(), layout.display(), request.options());
      diagnostics.throwIfErrors();
      if (state == null) {
        writer.accept(files);
      } else {
        state.changeTo(single.end(), () -> writer.accept(files));
      }
    }
  }

  private @Nullable StateFile openState(CompileRequest request, Layout layout) {
    Path file = request.options().stateFile();
    if (file == null) {
      return null;
    }
    PrintOptions.I2cTarget i2c = request.options().i2c();
    String device =
        request.format().is(Backend.Trait.ADDRESSED) ? i2c.device(layout.display().bus()) : "";
    Boolean backlight = request.format().is(Backend.Trait.BACKLIGHT) ? i2c.backlight() : null;
    return StateFile.open(
        file,
        new Location.WholeFile(Objects.requireNonNullElse(request.stateLabel(), file.toString())),
        new StateFile.Recipient(layout.display(), device, backlight));
  }

  private void review(
      List<CompiledStream> streams, @Nullable LiveProgram live, Display display, boolean isForC) {
    if (planning.budgetNanos() != null) {
      long micros = planning.budgetNanos() / 1000;
      Budget.check(streams, display, micros, diagnostics);
      if (live != null) {
        Budget.check(live, micros, diagnostics);
      }
    }
    if (planning.statistics() != null) {
      planning
          .statistics()
          .accept(Statistics.ofStreams(streams, live, isForC, planning.goal().measure()));
    }
  }

  /** The name of the screen or animation to compile. */
  private static String target(@Nullable String screen, Layout layout) {
    List<String> names = layout.names();
    if (screen == null && names.size() > 1) {
      throw new UsageException(
          "a single stream needs --screen, as the layout has several" + Spelling.hint("", names));
    }
    return screen == null ? names.get(0) : known(screen, layout);
  }

  /** The name, if the layout has that screen or animation. */
  static String known(String name, Layout layout) {
    if (!layout.names().contains(name)) {
      throw new BadInputException(
          new Location.WholeFile("--screen"),
          "no screen or animation is named \"" + name + "\"" + Spelling.hint(name, layout.names()));
    }
    return name;
  }

  private Start start(String from, Layout layout) {
    Optional<Screen> showing = layout.screen(from);
    if (!from.equals(POWER_ON) && !from.equals(READY)) {
      return new Start.Showing(showing.orElseThrow(() -> noSuchStart(from, layout)));
    }
    if (showing.isPresent()) {
      diagnostics.warning(
          showing.get().location(),
          "--from " + from + " does not mean this screen; rename it to start from it");
    }
    return from.equals(READY) ? new Start.Ready() : new Start.PowerOn();
  }

  private static BadInputException noSuchStart(String name, Layout layout) {
    List<String> known = new ArrayList<>(List.of(POWER_ON, READY));
    layout.screens().forEach(screen -> known.add(screen.name()));
    return new BadInputException(
        new Location.WholeFile("--from"),
        layout.animation(name).isPresent()
            ? "\"" + name + "\" is an animation; after one, start from ready or use --state"
            : "no screen is named \"" + name + "\"" + Spelling.hint(name, known));
  }
}
