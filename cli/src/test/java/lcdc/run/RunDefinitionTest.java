package lcdc.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import lcdc.command.Cli;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.emulator.Glass;
import lcdc.layout.LayoutOptions;
import lcdc.layout.LayoutReader;
import lcdc.layout.field.Notation;
import lcdc.live.LiveState;
import lcdc.live.RandomTrials;
import lcdc.live.RandomUse;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.screen.Screen;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@code lcdc run} shows what the Java definition says, for the random layouts and calls that the C
 * and Python runtimes get. The calls become lines. While they wait, the definition is updated at
 * every tick, where {@code lcdc run} sleeps from one change to the next.
 */
@Tag("slow")
class RunDefinitionTest {
  /** Every time in a random layout is a multiple of this. */
  private static final int TICK_MILLIS = 10;

  private static final int MOST_TICKS = 110;
  private static final int CALLS = 200;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RandomTrials.DISPLAYS)
  void theGlassIsRightAtEveryTick(String size, String settings) throws IOException {
    RandomTrials.run(folder, size, settings, (unused, calls) -> check(calls.subList(0, CALLS)));
  }

  private void check(List<RandomUse.Call> calls) {
    Cli cli = Cli.in(folder);
    SourceText yaml = SourceText.of("ui.yaml", cli.read("ui.yaml"));
    LiveLayout layout =
        LayoutReader.readResident(yaml, folder, LayoutOptions.NONE, new Diagnostics()).layout();
    Script script = new Script(layout);
    calls.forEach(script::add);
    script.frames.add(script.state.update(0));

    Cli.Result result =
        cli.stdin(script.lines.toString().getBytes(ISO_8859_1))
            .run("run", "ui.yaml", "-o", "run.bin")
            .succeeded();

    List<Glass> glasses = Seen.byTick(cli.readBytes("run.bin"), layout.display(), TICK_MILLIS);
    assertThat(glasses).hasSameSizeAs(script.frames);
    for (int tick = 0; tick < glasses.size(); tick++) {
      Seen.assertShows(
          glasses.get(tick), script.frames.get(tick), layout.display(), "tick " + tick);
    }
    assertThat(
            result
                .out()
                .lines()
                .filter(event -> !event.startsWith("chosen "))
                .map(event -> event.split("=", -1)[0]))
        .containsExactlyElementsOf(script.events);
    assertThat(result.err().lines().filter(line -> line.startsWith("<stdin>:")))
        .as(result.err())
        .hasSize(script.badLines);
  }

  /** Lines of input, with a char for each byte, and what the definition makes of them. */
  private static final class Script {
    final StringBuilder lines = new StringBuilder();
    final List<Screen> frames = new ArrayList<>();
    final List<String> events = new ArrayList<>();
    final LiveLayout layout;
    final LiveState state;
    int badLines;
    private long now;

    Script(LiveLayout layout) {
      this.layout = layout;
      this.state = new LiveState(layout);
    }

    void add(RandomUse.Call call) {
      if (call instanceof RandomUse.Assign assign) {
        assign(assign.field(), assign.value());
      } else if (call instanceof RandomUse.Press press) {
        press(press.key());
      } else if (call instanceof RandomUse.Turn turn) {
        Collections.nCopies(
                Math.abs(turn.steps()), turn.steps() > 0 ? Place.Key.NEXT : Place.Key.PREVIOUS)
            .forEach(this::press);
      } else if (call instanceof RandomUse.Open open) {
        lines.append("open " + layout.placeNames().get(open.place()) + "\n");
        state.open(open.place());
      } else if (call instanceof RandomUse.Defaults) {
        lines.append("defaults\n");
        state.setDefaults();
      } else if (call instanceof RandomUse.Redraw) {
        lines.append("redraw\n");
      } else if (call instanceof RandomUse.Update update) {
        pass(Math.min(MOST_TICKS, (update.now() - now) / TICK_MILLIS));
        now = update.now();
      }
    }

    private void pass(long ticks) {
      lines.append("wait " + ticks * TICK_MILLIS + "ms\n");
      Screen frame = state.update(0);
      for (int tick = 0; tick < ticks; tick++) {
        frames.add(frame);
        frame = state.update(TICK_MILLIS);
      }
    }

    private void press(Place.Key key) {
      lines.append("key " + key + "\n");
      state.key(key).ifPresent(event -> events.add(event.kind() + " " + event.nameIn(layout)));
    }

    private void assign(int number, Value value) {
      LiveField field = layout.fields().get(number);
      lines.append(field.name()).append('=');
      if (value instanceof Value.Bytes text) {
        lines.append(text.bytes());
        state.set(number, composed(text));
      } else if (value instanceof Value.Entries entries) {
        String typed =
            entries.labels().stream().map(Value.Bytes::bytes).collect(Collectors.joining(","));
        lines.append(typed);
        state.set(
            number,
            new Value.Entries(
                typed.isEmpty()
                    ? List.of()
                    : entries.labels().stream().map(Script::composed).toList()));
      } else {
        assign(number, field, ((Value.Whole) value).number());
      }
      lines.append('\n');
    }

    /** A choice, a flag or a language that does not exist is a bad line, and changes nothing. */
    private void assign(int number, LiveField field, int value) {
      Format format = field.format();
      boolean isChoice = format instanceof Format.Choices || format instanceof Format.Unseen;
      boolean exists = !isChoice || value <= field.range().max();
      if (number == LiveLayout.LANGUAGE_FIELD) {
        exists = value < layout.languages().size();
        lines.append(exists ? layout.languages().get(value).code() : "xx");
      } else {
        lines.append(Notation.of(field).typed(value));
      }
      if (exists) {
        state.set(number, new Value.Whole(value));
      } else {
        badLines++;
      }
    }

    /** Only {@code lcdc run} joins a letter and the accent that follows it. */
    private static Value.Bytes composed(Value.Bytes text) {
      return new Value.Bytes(
          text.bytes().replace(Value.Bytes.of("e\u0301").bytes(), Value.Bytes.of("é").bytes()));
    }
  }
}
