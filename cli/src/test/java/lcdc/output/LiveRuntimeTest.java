package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import lcdc.display.Bus;
import lcdc.emulator.FaultKind;
import lcdc.live.LiveState;
import lcdc.live.RandomTrials;
import lcdc.live.RandomUse;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The C runtime shows what the Java definition says, for random layouts that are used at random.
 */
@Tag("slow")
class LiveRuntimeTest {
  private static final String COMPILER =
      Workbench.GCC + " -fsanitize=address -Wconversion -Wshadow -Wcast-qual";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RandomTrials.DISPLAYS)
  void theGlassIsRightWheneverAnUpdateEnds(String size, String settings) throws IOException {
    RandomTrials.run(folder, size, settings, this::check);
  }

  private void check(LiveLayout layout, List<RandomUse.Call> calls) {
    Workbench bench = new Workbench(folder);
    bench.lcdc("compile ui.yaml -o ui.h");
    StringBuilder program =
        new StringBuilder(layout.display().bus() instanceof Bus.I2c ? Workbench.READY_I2C_BUS : "");
    program.append("ui_play(&bus, ui_reset); ui_begin(&ui); mark(0);\n");
    calls.forEach(call -> program.append(statementOf(call, layout)).append('\n'));
    Trace trace = bench.run(COMPILER, Workbench.resource("live-program.h"), program.toString());
    // An update that is cut short may leave a cursor past the last cell, until its next write.
    Iterator<Trace.Look> looks = trace.playOn(layout.display(), FaultKind.COUNTER_WRAP).iterator();
    looks.next();
    new LiveChecker(layout, looks).check(calls);
    assertThat(looks).isExhausted();
  }

  private static String statementOf(RandomUse.Call call, LiveLayout layout) {
    if (call instanceof RandomUse.Assign assign) {
      return assignment(layout.fields().get(assign.field()).name(), assign);
    } else if (call instanceof RandomUse.Press press) {
      return "mark(ui_key(&ui, LCDC_KEY_"
          + press.key().name()
          + ") == "
          + constantOf(press.event(), layout)
          + ");";
    } else if (call instanceof RandomUse.Turn turn) {
      return "mark(ui_turn(&ui, "
          + turn.steps()
          + ") == "
          + constantOf(turn.event(), layout)
          + ");";
    } else if (call instanceof RandomUse.Open open) {
      return "ui_open(&ui, " + screenOf(open.place(), layout) + ");";
    } else if (call instanceof RandomUse.Read read) {
      LiveField field = layout.fields().get(read.field());
      return "mark(ui."
          + field.name()
          + (field.type() == LiveField.Type.LIST ? "_index" : "")
          + ");";
    } else if (call instanceof RandomUse.Update update) {
      return "update(%d, %d, %d); mark(ui_showing(&ui) == %s);"
          .formatted(
              update.now() & 0xFFFF,
              update.maxWrites(),
              update.toEnd() ? 1 : 0,
              screenOf(update.place(), layout));
    }
    return call instanceof RandomUse.Redraw ? "ui_redraw(&ui);" : "ui_defaults(&ui);";
  }

  private static String assignment(String name, RandomUse.Assign assign) {
    if (assign.value() instanceof Value.Whole whole) {
      return "ui." + name + " = " + whole.number() + "LL;";
    } else if (assign.value() instanceof Value.Bytes text) {
      return "ui." + name + " = " + (assign.asNull() ? "0" : literalOf(text)) + ";";
    }
    List<Value.Bytes> labels = ((Value.Entries) assign.value()).labels();
    StringBuilder statement =
        new StringBuilder(
            "ui.%s_count = %d; ui.%s_label = label_of_%s;"
                .formatted(name, labels.size(), name, name));
    for (int i = 0; i < labels.size(); i++) {
      statement.append(" %s[%d] = %s;".formatted(name, i, literalOf(labels.get(i))));
    }
    return statement.toString();
  }

  private static String literalOf(Value.Bytes text) {
    return text.bytes()
        .chars()
        .mapToObj("\\%03o"::formatted)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String constantOf(Optional<LiveState.Event> event, LiveLayout layout) {
    return event
        .map(each -> "ui_" + each.kind() + "_" + each.nameIn(layout))
        .orElse("0")
        .toUpperCase(Locale.ROOT);
  }

  private static String screenOf(int place, LiveLayout layout) {
    return "UI_SCREEN_" + layout.places().get(place).name().toUpperCase(Locale.ROOT);
  }
}
