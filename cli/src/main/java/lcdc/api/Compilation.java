package lcdc.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import lcdc.compiler.Budget;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.CompiledStream.SingleStream;
import lcdc.compiler.LayoutCompiler;
import lcdc.compiler.Program;
import lcdc.compiler.Start;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.Spelling;
import lcdc.output.backend.Backend;
import lcdc.output.backend.OutputFile;
import lcdc.output.backend.PrintOptions;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.state.StateFile;
import org.jspecify.annotations.Nullable;

/** Plans a layout's streams, holds them to the budget, and has a back end print them. */
final class Compilation {
  private static final String POWER_ON = "power-on";
  private static final String READY = "ready";

  private final Layout layout;
  private final Planning planning;
  private final Diagnostics diagnostics;
  private final LayoutCompiler compiler;

  Compilation(Layout layout, Planning planning, Diagnostics diagnostics, Progress progress) {
    this.layout = layout;
    this.planning = planning;
    this.diagnostics = diagnostics;
    this.compiler = new LayoutCompiler(layout, planning.goal(), progress);
  }

  Program program() {
    Program program = compiler.program();
    review(program.streams());
    return program;
  }

  void write(CompileRequest request, Consumer<List<OutputFile>> writer) {
    if (request.format().holdsProgram()) {
      List<OutputFile> files = request.format().print(program(), request.options(), diagnostics);
      diagnostics.throwIfErrors();
      writer.accept(files);
    } else {
      writeStream(request, writer);
    }
  }

  private void writeStream(CompileRequest request, Consumer<List<OutputFile>> writer) {
    String target = target(request.screen());
    Start start = request.from() == null ? new Start.PowerOn() : start(request.from());
    try (StateFile state = openState(request)) {
      if (state != null && request.from() == null) {
        start = state.start(diagnostics);
      }
      SingleStream single = compiler.single(target, start);
      review(List.of(single.compiled()));
      List<OutputFile> files =
          request.format().print(single.compiled().stream(), layout.display(), request.options());
      diagnostics.throwIfErrors();
      if (state == null) {
        writer.accept(files);
      } else {
        state.changeTo(single.end(), () -> writer.accept(files));
      }
    }
  }

  private @Nullable StateFile openState(CompileRequest request) {
    Path file = request.options().stateFile();
    if (file == null) {
      return null;
    }
    PrintOptions.I2c i2c = request.options().i2c();
    String device = request.format().is(Backend.Trait.ADDRESSED) ? i2c.device() : "";
    Boolean backlight = request.format().is(Backend.Trait.I2C) ? i2c.backlight() : null;
    return StateFile.open(
        file,
        new Location.WholeFile(Objects.requireNonNullElse(request.stateLabel(), file.toString())),
        new StateFile.Recipient(layout.display(), device, backlight));
  }

  private void review(List<CompiledStream> streams) {
    if (planning.budgetNanos() != null) {
      Budget.check(streams, layout.display(), planning.budgetNanos() / 1000, diagnostics);
    }
    if (planning.statistics() != null) {
      planning.statistics().accept(Statistics.of(streams, planning.goal().measure()));
    }
  }

  /** The name of the screen or animation to compile. */
  private String target(@Nullable String screen) {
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

  private Start start(String from) {
    Optional<Screen> showing = layout.screen(from);
    if (!from.equals(POWER_ON) && !from.equals(READY)) {
      return new Start.Showing(showing.orElseThrow(() -> noSuchStart(from)));
    }
    if (showing.isPresent()) {
      diagnostics.warning(
          showing.get().location(),
          "--from " + from + " does not mean this screen; rename it to start from it");
    }
    return from.equals(READY) ? new Start.Ready() : new Start.PowerOn();
  }

  private BadInputException noSuchStart(String name) {
    List<String> known = new ArrayList<>(List.of(POWER_ON, READY));
    layout.screens().forEach(screen -> known.add(screen.name()));
    return new BadInputException(
        new Location.WholeFile("--from"),
        layout.animation(name).isPresent()
            ? "\"" + name + "\" is an animation; after one, start from ready or use --state"
            : "no screen is named \"" + name + "\"" + Spelling.hint(name, known));
  }
}
