package lcdc.layout;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lcdc.screen.PlacedField;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static Reading scroll(int characters) {
    return Reading.of(
        "display: 16x2\nanimations: { a: { scroll: { text: " + "x".repeat(characters) + " } } }");
  }

  private static String screens(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "  s" + i + ": x\n")
        .collect(joining("", "display: 8x1\ntransitions: all\nscreens:\n", ""));
  }

  @Test
  void refusesAFileOfMoreThanEightMegabytes() {
    assertThat(Reading.of("#".repeat((8 << 20) + 1)).messages())
        .isEqualTo("ui.yaml: error: the file is larger than 8 MB; split it");
  }

  @Test
  void refusesMoreThan32LevelsOfNesting() {
    assertThat(Reading.of("[".repeat(32) + "]".repeat(32)).messages()).doesNotContain("nested");
    assertThat(Reading.of("[".repeat(100_000)).messages())
        .isEqualTo("ui.yaml:1:33: error: lists and maps are nested more than 32 levels deep here");
  }

  @Test
  void aScrollMayHaveAHundredThousandFramesAndNoMore() {
    assertThat(scroll(100_015).layout().animations().get(0).frames()).hasSize(100_000);
    assertThat(scroll(100_016).messages())
        .isEqualTo(
            "ui.yaml:2:28: error: this brings the layout to 100,001 frames, and the limit is 100,000");
  }

  @Test
  void refusesAllTransitionsAmongTooManyScreens() {
    assertThat(Reading.of(screens(100)).layout().transitions()).hasSize(9900);
    assertThat(Reading.of(screens(317)).messages())
        .isEqualTo(
            "ui.yaml:2:14: error: this brings the layout to 100,489 screens, transitions and"
                + " animations, and the limit is 100,000");
  }

  @Test
  void refusesScrollsThatTakeTooLongToComeRoundTogether() {
    String yaml =
        "display: 16x2\nanimations: { a: { loop: true, scroll: ["
            + "{ text: x, gap: 400 }, { row: 1, text: y, gap: 401 }] } }";
    assertThat(Reading.of(yaml).messages()).contains("more than the limit of 100,000 frames");
  }

  @Test
  void aliasesCannotMultiplyALayout() {
    StringBuilder bomb = new StringBuilder("display: 8x1\nscreens:\n  s0: &s0 [x]\n");
    for (int i = 1; i < 30; i++) {
      bomb.append("  s" + i + ": &s" + i + " [" + ("*s" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    assertThat(Reading.of(bomb.toString()).messages())
        .isEqualTo(
            "ui.yaml:10:12: error: with its aliases written out, the file has more than 1,500,000 keys and values; split it");
  }

  @Test
  void varsCannotMultiplyAText() {
    String vars = "vars: { v: " + "x".repeat(50_000) + " }\n";
    String screens = "screens: { a: '" + "{v}".repeat(50_000) + "' }";
    assertThat(Reading.of("display: 8x1\n" + vars + screens).messages())
        .isEqualTo("ui.yaml:3:16: error: the text is longer than 400,000 characters; shorten it");
  }

  @Test
  void onlyTheErrorsThatAreShownGetASuggestion() {
    // Transitions are read after screens, but stand first in this file.
    String yaml =
        "display: 8x1\nvars: { level: x }\ntransitions: [s0 -> z1]\nscreens:\n"
            + IntStream.range(0, 150).mapToObj(i -> "  s" + i + ": '{levl}'\n").collect(joining());
    List<String> errors = Reading.of(yaml).messages().lines().toList();
    assertThat(errors).hasSize(151);
    assertThat(errors.subList(0, 100)).allMatch(error -> error.contains("did you mean"));
    assertThat(errors.subList(100, 151)).allMatch(error -> error.endsWith("\"levl\""));
  }

  @Test
  void fieldsShareTheListThatTheyShowAlike() {
    List<PlacedField> fields =
        Reading.of(
                "display: 8x1\nlists: { l: [On, Off] }\nfields: { a: { choices: l }, b: { choices: l } }\nscreens: { s: '{a}{b}' }")
            .layout()
            .screens()
            .get(0)
            .fields();
    assertThat(fields.get(0).field().content()).isSameAs(fields.get(1).field().content());
    assertThat(fields.get(0).field().content().symbols()).doesNotHaveDuplicates();
  }
}
