package lcdc.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MenusTest {
  private static final String FIELDS =
      """
      fields:
        heat: { width: 4, decimals: 1, min: 5, max: 6.2, step: 0.5, default: 5.5 }
        mode: { choices: [Auto, Eco, Off] }
        beep: { choices: [Off, On] }
        wake: { pattern: "00:00", time: true, max: "23:59", default: "07:59" }
        expert: { flag: true }
      screens:
        home: { rows: Home, keys: { ok: m } }
      menus:
        other: [x, y]
        m:\s""";

  private static Operator menu(String menu) {
    return Operator.of("12x2", FIELDS + menu).press("ok");
  }

  @Test
  void aValueEndsAtTheRightEdgeWithoutItsPadding() {
    assertThat(
            menu("[{ label: Heat, edit: heat, value: '<{heat}°' }, { label: Mode, edit: mode }]")
                .set("mode", 1)
                .rows())
        .isEqualTo(">Heat  <5.5°| Mode    Eco");
  }

  @Test
  void onlyAnItemThatOpensAMenuHasAnArrow() {
    assertThat(menu("[{ label: More, open: other }, { label: Home, open: home }]").rows())
        .isEqualTo(">More      →| Home");
  }

  @Test
  void theWindowMovesOnlyWhenTheMarkerWouldLeaveIt() {
    Operator panel = menu("[a, b, c]");
    assertThat(panel.press("up").rows()).isEqualTo(">a| b");
    assertThat(panel.press("down").rows()).isEqualTo(" a|>b");
    assertThat(panel.press("next down").rows()).isEqualTo(" b|>c");
    assertThat(panel.press("previous").rows()).isEqualTo(">b| c");
  }

  @Test
  void aMenuMayWrapAndHaveATitleAndAMarker() {
    Operator panel = menu("{ title: 'Set {mode}', marker: '*', wrap: true, items: [a, b, c] }");
    assertThat(panel.press("up").rows()).isEqualTo("Set Auto|*c");
    assertThat(panel.press("down").rows()).isEqualTo("Set Auto|*a");
  }

  @Test
  void goingBackFindsAMenuAsItWasLeftAndOpeningDoesNot() {
    Operator panel = menu("[a, b, { label: c, open: other }]");
    assertThat(panel.press("down down ok down back").rows()).isEqualTo(" b|>c         →");
    assertThat(panel.press("back ok").rows()).isEqualTo(">a| b");
  }

  @Test
  void anActionMayGoWithOpenOrBack() {
    Operator panel =
        menu(
            "[{ label: a, action: one }, { label: b, action: two, open: other }, { label: c, action: one, back: true }]");
    assertThat(panel.press("ok").showing()).isEqualTo("m");
    assertThat(panel.press("down ok").showing()).isEqualTo("other");
    assertThat(panel.press("back down ok").showing()).isEqualTo("home");
    assertThat(panel.events()).containsExactly("action one", "action two", "action one");
  }

  @Test
  void anEditTakesEffectAtOnceStopsAtItsLimitsAndIsReportedByOk() {
    Operator panel = menu("[{ label: Heat, edit: heat }]");
    assertThat(panel.press("ok up").get("heat")).isEqualTo(60);
    assertThat(panel.press("next next").get("heat")).isEqualTo(62);
    assertThat(panel.press("down previous down down").get("heat")).isEqualTo(50);
    assertThat(panel.events()).isEmpty();
    assertThat(panel.press("ok ok ok").events()).containsExactly("changed heat", "changed heat");
  }

  @Test
  void valuesWrapWithTheirMenu() {
    Operator panel = menu("{ wrap: true, items: [{ label: Mode, edit: mode }] }");
    assertThat(panel.press("ok down").rows()).isEqualTo(">Mode    Off|");
  }

  @Test
  void anEditClampsFirstAndAnyOtherWayOutRestores() {
    Operator panel = menu("{ timeout: 2s, items: [{ label: Heat, edit: heat }] }").set("heat", 99);
    assertThat(panel.press("ok").get("heat")).isEqualTo(62);
    assertThat(panel.press("back").get("heat")).isEqualTo(99);
    assertThat(panel.press("ok down").open("other").get("heat")).isEqualTo(99);
    assertThat(panel.press("back ok down").after(2000)).isEqualTo("Home|");
    assertThat(panel.get("heat")).isEqualTo(99);
    assertThat(panel.events()).isEmpty();
  }

  @Test
  void anEditedValueBlinksButShowsAfterEachKey() {
    Operator panel = menu("[{ label: Heat, edit: heat }]").press("ok");
    assertThat(panel.after(500)).isEqualTo(">Heat|");
    assertThat(panel.press("up").after(499)).isEqualTo(">Heat    6.0|");
  }

  @Test
  void twoChoicesAndFlagsSwitchAtOnce() {
    Operator panel = menu("[{ label: Beep, edit: beep }, { label: Expert, edit: expert }]");
    assertThat(panel.press("ok down ok").rows()).isEqualTo(" Beep     On|>Expert");
    assertThat(panel.get("expert")).isEqualTo(1);
    assertThat(panel.events()).containsExactly("changed beep", "changed expert");
  }

  @Test
  void aTimeCarries() {
    Operator panel = menu("[{ label: Wake, edit: wake }]");
    assertThat(panel.press("ok up").rows()).isEqualTo(">Wake  08:00|");
    assertThat(panel.press("down down").rows()).isEqualTo(">Wake  07:58|");
  }

  @Test
  void itemsComeAndGo() {
    Operator panel =
        menu("[a, { label: b, if: expert }, { label: c, unless: expert }]").press("down");
    assertThat(panel.rows()).isEqualTo(" a|>c");
    assertThat(panel.set("expert", 1).rows()).isEqualTo(" a|>b");
  }

  @Test
  void aListHasAnItemForEachEntry() {
    Operator panel =
        menu("[{ label: None, unless: files }, { each: files, action: load, value: kB }]");
    assertThat(panel.rows()).isEqualTo(">None|");
    assertThat(
            panel.list("files", "a.txt", "b.txt", "a long name.txt").press("down down ok").rows())
        .isEqualTo(" b.txt    kB|>a long n kB");
    assertThat(panel.events()).containsExactly("action load");
    assertThat(panel.chosenEntry("files")).isEqualTo(2);
    assertThat(panel.list("files", "a.txt").rows()).isEqualTo(">a.txt    kB|");
  }

  @Test
  void onlyTheChosenLabelScrolls() {
    Operator panel =
        menu(
            "{ overflow: scroll, items: [{ label: Operating mode, edit: mode }, Another long one] }");
    assertThat(panel.after(1500)).isEqualTo(">eratin Auto| Another lon");
    assertThat(panel.press("down").after(1200)).isEqualTo(" Operat Auto|>nother long");
  }
}
