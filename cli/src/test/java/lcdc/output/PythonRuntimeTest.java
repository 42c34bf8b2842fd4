package lcdc.output;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import lcdc.display.Bus;
import lcdc.emulator.FaultKind;
import lcdc.font.Symbol;
import lcdc.live.LiveState;
import lcdc.live.RandomTrials;
import lcdc.live.RandomUse;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Python runtime is held to the Java definition as {@link LiveRuntimeTest} holds that of C. */
@Tag("slow")
class PythonRuntimeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RandomTrials.DISPLAYS)
  void cpythonShowsWhatTheDefinitionSays(String size, String settings) throws IOException {
    check("python3 -B", size, settings);
  }

  @ParameterizedTest
  @MethodSource(RandomTrials.DISPLAYS)
  void soDoesMicropython(String size, String settings) throws IOException {
    check("micropython -X heapsize=8M", size, settings);
  }

  private void check(String interpreter, String size, String settings) throws IOException {
    RandomTrials.run(
        folder,
        size,
        settings,
        (layout, calls) -> {
          Workbench bench = new Workbench(folder);
          bench.lcdc("compile ui.yaml -o ui.py");
          String bus = layout.display().bus() instanceof Bus.I2c ? "ui.I2c(Machine())" : "Bus()";
          String statements =
              calls.stream().map(call -> statementOf(call, layout)).collect(joining("\n"));
          Iterator<Trace.Look> looks =
              bench
                  .runPython(interpreter, "panel = ui.Panel(" + bus + ")\n" + statements)
                  .playOn(layout.display(), FaultKind.COUNTER_WRAP)
                  .iterator();
          new LiveChecker(layout, looks).check(calls);
          assertThat(looks).isExhausted();
        });
  }

  private static String statementOf(RandomUse.Call call, LiveLayout layout) {
    if (call instanceof RandomUse.Assign assign) {
      LiveField field = layout.fields().get(assign.field());
      return "panel."
          + field.name()
          + " = "
          + (assign.asNull() ? "None" : literalOf(assign.value(), field));
    } else if (call instanceof RandomUse.Press press) {
      return "mark(panel.key('" + press.key() + "') == " + tupleOf(press.event(), layout) + ")";
    } else if (call instanceof RandomUse.Turn turn) {
      return "mark(panel.turn(" + turn.steps() + ") == " + tupleOf(turn.event(), layout) + ")";
    } else if (call instanceof RandomUse.Open open) {
      return "panel.open('" + layout.places().get(open.place()).name() + "')";
    } else if (call instanceof RandomUse.Read read) {
      return "mark(" + readingOf(layout.fields().get(read.field()), layout, read.value()) + ")";
    } else if (call instanceof RandomUse.Update update) {
      return "update(panel, %d, %d, %d); mark(panel.showing() == '%s')"
          .formatted(
              update.now() & 0xFFFF,
              update.maxWrites(),
              update.toEnd() ? 1 : 0,
              update.frame().name());
    }
    return call instanceof RandomUse.Redraw ? "panel.redraw()" : "panel.defaults()";
  }

  /** A choice that exists reads as its text. */
  private static String readingOf(LiveField field, LiveLayout layout, int expected) {
    String member = "panel." + field.name();
    if (field.format() instanceof Format.Choices choices && expected < choices.names().size()) {
      String text =
          field.name().equals("language")
              ? layout.languages().get(expected).code()
              : choices.names().get(expected);
      return expected + " if " + member + " == '" + text + "' else -1";
    }
    return field.type() == LiveField.Type.LIST
        ? member + "_index"
        : "round(" + member + " * " + (hasDecimal(field) ? 10 : 1) + ")";
  }

  private static String literalOf(Value value, LiveField field) {
    if (value instanceof Value.Whole whole) {
      return whole.number() + (hasDecimal(field) ? " / 10" : "");
    } else if (value instanceof Value.Bytes text) {
      return text.bytes().chars().mapToObj("\\x%02x"::formatted).collect(joining("", "b'", "'"));
    }
    return ((Value.Entries) value)
        .labels().stream().map(label -> literalOf(label, field)).collect(joining(", ", "[", "]"));
  }

  /** The random layouts have one decimal at most. */
  private static boolean hasDecimal(LiveField field) {
    return field
        .format()
        .asDigits()
        .filter(digits -> digits.pattern().contains(new Symbol.Code('.')))
        .isPresent();
  }

  private static String tupleOf(Optional<LiveState.Event> event, LiveLayout layout) {
    return event
        .map(each -> "('" + each.kind() + "', '" + each.nameIn(layout) + "')")
        .orElse("None");
  }
}
