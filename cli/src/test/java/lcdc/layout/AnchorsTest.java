package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnchorsTest {
  private static Reading reading(String yaml) {
    return Reading.of("display: 16x2\n" + yaml);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "screens:\n  a:\n    - &t 007\n    - *t",
        "screens:\n  a:\n    - &t '007'\n    - *t  # again",
        "screens: { a: [&t 007, *t] }",
        "vars: { v: &t 007 }\nscreens:\n  a:\n    - *t\n    - '{v}'",
        "screens:\n  a:\n    - &t { left: 007 }\n    - *t",
        "screens:\n  a:\n    - &t  # a comment\n      left: 007\n    - <<: *t",
        "screens:\n  a: &s |\n    007\n    007\n  b: *s",
        "screens:\n  a: &s\n  - 007\n  - 007\n  b: *s",
        "screens:\n  a: &unused\n    rows: [007, 007]",
        "screens:\n  &a 007: [*a, *a]",
        "vars: { v: &n a }\nscreens:\n  *n : [007, 007]",
        "screens:\n  a:\n    <<: &s { rows: [007, 007] }\n  b: *s"
      })
  void anAliasRepeatsItsValueWithoutAWarning(String yaml) {
    assertThat(reading(yaml).messages()).isEmpty();
    assertThat(reading(yaml).rows()).containsExactly("007", "007");
  }

  @Test
  void anAliasMeansTheLatestAnchorOfItsName() {
    assertThat(reading("vars: { a: &t x, b: *t, c: &t y, d: *t }\nscreens: { s: '{b}{d}' }").rows())
        .startsWith("xy");
  }

  @Test
  void ownKeysWinOverMergedOnesAndEarlierMapsOverLater() {
    String yaml = "vars: { a: own, <<: [&p { a: 1, b: 1 }, { b: 2, c: 2, d: 2 }], d: own }\n";
    assertThat(reading(yaml + "screens: { s: '{a} {b} {c} {d}' }").rows())
        .startsWith("own 1 2 own");
  }

  @Test
  void theMergeKeyWithoutAnAliasIsAName() {
    assertThat(reading("screens:\n  <<: { rows: [Back] }").layout().screens())
        .extracting(screen -> screen.name())
        .containsExactly("<<");
  }

  @Test
  void aliasesCountTowardsTheSizeOfTheFile() {
    String text = "x".repeat(1 << 20);
    assertThat(
            reading("vars: { v: &v " + text + " }\nlists: { l: [" + "*v, ".repeat(7) + "] }")
                .messages())
        .isEqualTo(
            "ui.yaml:3:38: error: with its aliases written out, the file is larger than 8 MB; split it");
  }

  @Test
  void aliasesCountTowardsTheNesting() {
    String anchor = "- &a " + "[".repeat(30) + "]".repeat(30);
    assertThat(Reading.of(anchor + "\n- [*a]").messages()).doesNotContain("nested");
    assertThat(Reading.of(anchor + "\n- [[*a]]").messages())
        .startsWith("ui.yaml:2:5: error: with its aliases written out, lists and maps are nested");
  }

  @Test
  void readsJsonWithTabsAndEscapedSlashes() {
    String json =
        "{\n\t\"display\":\t\"16x2\",\n\t\"screens\":{\"a\":[\"km\\/h\",\"{v}\"]},\n"
            + "\t\"vars\":{\"v\":\"1\\/2\\u00b0\"}\n}";
    assertThat(Reading.of(json).rows()).containsExactly("km/h", "1/2°");
  }
}
