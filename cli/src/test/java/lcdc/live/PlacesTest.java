package lcdc.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways between screens, messages and animations, and the pages of a message. */
class PlacesTest {
  @Test
  void keysLeadToPlacesAndOpeningOneOnTheWayReturnsToIt() {
    Operator panel =
        Operator.of(
            "8x1",
            """
            screens:
              a: { rows: a, keys: { down: b, up: { action: wave } } }
              b: { rows: b, keys: { down: c, ok: { back: true } } }
              c: { rows: c, keys: { down: b, back: {} } }
            """);
    assertThat(panel.press("back up ok").showing()).isEqualTo("a");
    assertThat(panel.events()).containsExactly("action wave");
    assertThat(panel.press("next down back").showing()).isEqualTo("c");
    assertThat(panel.press("down back").showing()).isEqualTo("a");
    assertThat(panel.press("down ok").showing()).isEqualTo("a");
  }

  @Test
  void aTimeoutCountsFromTheLastKeyAndGoesBack() {
    Operator panel = Operator.of("8x1", "screens: { a: a, b: { rows: b, timeout: 1h } }").open("b");
    assertThat(panel.after(3_599_999)).isEqualTo("b");
    assertThat(panel.press("up").after(3_599_999)).isEqualTo("b");
    assertThat(panel.after(1)).isEqualTo("a");
  }

  @Test
  void aGreetingIsNotKeptOnTheWayBackButAScreenWithKeysIs() {
    Operator panel =
        Operator.of(
            "8x1",
            """
            start: hello
            screens:
              home: { rows: home, keys: { ok: hello }, timeout: 9s, then: saver }
              hello: { rows: hello, timeout: 1s, then: home }
              saver: zzz
            """);
    assertThat(panel.rows()).isEqualTo("hello");
    assertThat(panel.after(1000)).isEqualTo("home");
    assertThat(panel.press("back").after(9000)).isEqualTo("zzz");
    assertThat(panel.press("back").rows()).isEqualTo("home");
  }

  @Test
  void anAnimationPlaysAgainstTheClockAndItsFieldsMayMove() {
    Operator panel =
        Operator.of(
            "8x1",
            """
            start: intro
            fields: { n: { width: 1, default: 7 } }
            screens: { home: home }
            animations:
              intro: { frames: [["{n}"], { rows: " {n}", hold: 1s }], step: 100ms, then: home }
              spin: { frames: [[a], [b]], step: 100ms, loop: true, keys: { ok: home } }
            """);
    assertThat(panel.after(99)).isEqualTo("7");
    assertThat(panel.after(1000)).isEqualTo(" 7");
    assertThat(panel.after(1)).isEqualTo("home");
    assertThat(panel.open("spin").after(500)).isEqualTo("b");
    assertThat(panel.press("ok").rows()).isEqualTo("home");
  }

  @Test
  void upAndDownTurnPagesAndOkTurnsThemAndGoesBack() {
    Operator panel =
        Operator.of("8x1", "screens: { a: a }\nmessages: { m: first second third }").open("m");
    assertThat(panel.press("up").rows()).isEqualTo("first  →");
    assertThat(panel.press("down down down").rows()).isEqualTo("third");
    assertThat(panel.press("up").rows()).isEqualTo("second →");
    assertThat(panel.press("ok ok").rows()).isEqualTo("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          one two three go         ; one two|three go
          one two three go on      ; one two|three  →/go on|
          a\\n\\nb\\n\\n           ; a|       →/b|
          abcdefghijklmnopq        ; abcdefgh|ijklmno→/pq|
          a abcdefgh b             ; a|       →/abcdefgh|b
          heat is {n} now          ; heat is|7      →/now|
          """)
  void aMessageIsWrappedAtSpacesAndLeavesRoomForItsMark(String text, String pages) {
    Operator panel =
        Operator.of(
            "8x2", "fields: { n: { width: 5, default: 7 } }\nmessages: { m: \"" + text + "\" }");
    List<String> shown = new ArrayList<>(List.of(panel.rows()));
    while (panel.rows().endsWith("→")) {
      shown.add(panel.press("down").rows());
    }
    assertThat(String.join("/", shown)).isEqualTo(pages);
  }

  @Test
  void theMarkPointsDownIfTheRomHasThatArrow() {
    assertThat(Operator.of("{ size: 8x1, rom: a02 }", "messages: { m: first second }").rows())
        .isEqualTo("first  ↓");
  }

  @Test
  void eachLanguageHasItsOwnPagesAndOneThatDoesNotExistIsTheFirst() {
    Operator panel =
        Operator.of(
            "16x1",
            """
            translations:
              de: { name: Deutsch, texts: { Tongue: Sprache, All done: Alles ist nun erledigt } }
              it: {}
            menus: { m: [{ label: Tongue, edit: language }] }
            messages: { done: All done }
            """);
    assertThat(panel.rows()).isEqualTo(">Tongue       en");
    assertThat(panel.press("ok up ok").rows()).isEqualTo(">Sprache Deutsch");
    assertThat(panel.events()).containsExactly("changed language");
    assertThat(panel.open("done").press("down").rows()).isEqualTo("erledigt");
    assertThat(panel.set("language", 3).rows()).isEqualTo("All done");
  }
}
