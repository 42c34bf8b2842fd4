package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final String GREETING =
      """
      display: 16x2
      vars: { word: Hello, name: world }
      lists: { menu: [One] }
      fields: { item: { choices: menu } }
      screens: { a: ["{word} {name}", "{item}"] }
      """;

  @Test
  void setOverridesLaterFilesWhichOverrideEarlierOnesAndTheLayout() {
    Reading reading =
        Reading.of(GREETING).vars("word: A\nname: B").vars("vars: { word: 007, name: D }");
    assertThat(reading.rows()).startsWith("007 D");
    assertThat(reading.set("name", "E").rows()).startsWith("007 E");
  }

  @Test
  void aValueIsNeverExpandedAgain() {
    assertThat(Reading.of(GREETING).set("name", "{word}}}").rows()).startsWith("Hello {word}}}");
    assertThat(Reading.of(GREETING.replace("world", "'{x}'")).rows()).startsWith("Hello {x}");
  }

  @Test
  void aVarsFileMayReplaceAList() {
    Reading reading = Reading.of(GREETING).vars("menu: [Eins, Zwei]");
    assertThat(reading.rows()).endsWith("Eins");
    assertThat(reading.layout().listLengths()).isEqualTo(Map.of("menu", 2));
  }

  @Test
  void aVarMayBeKnownToTheCommandLineAlone() {
    assertThat(Reading.of("display: 8x1\nscreens: { a: 'v{v}' }").set("v", "1.50").rows())
        .containsExactly("v1.50");
  }

  @Test
  void aVarThatLooksLikeAContextIsStillAVar() {
    String yaml = "display: 8x1\nscreens: { a: 'v{context:x}' }";

    assertThat(Reading.of(yaml).set("context:x", "1").rows()).containsExactly("v1");
    assertThat(Reading.of(yaml).vars("context:x: 2").rows()).containsExactly("v2");
    assertThat(Reading.of(yaml + "\nvars: { 'context:x': 3 }").rows()).containsExactly("v3");
  }

  @Test
  void aValueThatNothingTakesIsAnError() {
    assertThat(Reading.of(GREETING).set("nmae", "x").vars("wrod: y\nmeun: [z]").messages())
        .isEqualTo(
            """
            vars.yaml:1:1: error: the layout has no var or field "wrod"; did you mean "word"?
            vars.yaml:2:1: error: the layout has no list "meun"; did you mean "menu"?
            --set nmae: error: the layout has no var or field "nmae"; did you mean "name"?""");
  }

  @Test
  void anErrorInAValuePointsIntoItsFile() {
    assertThat(Reading.of(GREETING).vars("name: a☃").messages())
        .startsWith("vars.yaml:1:8: error: no glyph for \"☃\"");
  }

  @Test
  void theCommandLineOverridesOrSuppliesTheDisplay() {
    assertThat(Reading.of(GREETING).with(DisplayKey.SIZE, "20x4").rows()).hasSize(4);
    assertThat(Reading.of("screens: { a: x }").with(DisplayKey.SIZE, "8x1").rows())
        .containsExactly("x");
  }

  @Test
  void plainTextIsNeverExpandedAndLosesNothingToYaml() {
    assertThat(Reading.ofText("16x2", "{bell} #1: {{\n  - x\n\n").rows())
        .containsExactly("{bell} #1: {{", "  - x");
  }

  @Test
  void plainTextThatIsTooLongSaysWhere() {
    assertThat(Reading.ofText("8x2", "a\n123456789").messages())
        .isEqualTo(
            "--text:2:9: error: the text is 1 cell too long: it takes 9, and a row has 8; shorten"
                + " it, or give --truncate");
  }

  @Test
  void whatIsCutOffNeedsNoGlyph() {
    Reading reading = Reading.ofText("8x1", "12345678☃\n漢").truncate();
    assertThat(reading.rows()).containsExactly("12345678");
    assertThat(reading.messages()).isEmpty();
  }

  @Test
  void replacesWhatHasNoGlyphAfterTryingItWithoutItsAccent() {
    Reading reading = Reading.ofText("8x1", "ế☃☃").replace("?");
    assertThat(reading.rows()).containsExactly("e??");
    assertThat(reading.messages())
        .isEqualTo(
            """
            --text:1:1: warning: there is no glyph for "ế" (U+1EBF), so it shows without its accent
            --text:1:2: warning: there is no glyph for "☃" (U+2603), so it shows as "?\"""");
  }

  @Test
  void whereSlotsRunOutTheRarestAccentsGoFirst() {
    Reading reading = Reading.ofText("16x2", "ЖЯąąćęłńśżż").replace("?");
    assertThat(reading.rows()).startsWith("<Ж><Я><ą><ą><ć><ę><ł><ń>s<ż><ż>");
    assertThat(reading.messages())
        .isEqualTo(
            "--text: warning: there is no free slot for \"ś\" (U+015B), so it shows without its accent");
    assertThat(Reading.ofText("16x2", "БГДЖИЛЦЧЯ").replace("*").rows().get(0)).endsWith("<Ч>*");
  }

  @Test
  void theReplacementMustNeedNoSlot() {
    assertThat(Reading.ofText("8x1", "a").replace("ł").messages())
        .isEqualTo("--replace: error: \"ł\" is not one character of the display's ROM; try \"?\"");
  }
}
