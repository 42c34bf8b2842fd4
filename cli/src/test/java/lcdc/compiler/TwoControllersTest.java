package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.plan.Goal;
import lcdc.stream.Op;
import org.junit.jupiter.api.Test;

/** On a 40x4, what both controllers need is sent once where that is cheaper. */
class TwoControllersTest {
  private static final String CHANGE =
      "display: %s\nscreens: { a: [''], b: [%s, '', %s] }\ntransitions: all\n";
  private static final Goal SMALL = new Goal(Goal.Measure.SIZE, false);

  @Test
  void theAddressAndTheCommonTextGoToBoth() {
    Compiled compiled = Compiled.of(CHANGE.formatted("40x4", "Tank1", "Tank2"));

    assertThat(compiled.hex("a -> b"))
        .isEqualTo("7b 03 80 04 54 61 6e 6b 7b 01 01 31 7b 02 01 32 00");
    assertThat(compiled.get("a -> b").optimal()).isFalse();
  }

  @Test
  void forSizeAWriteIsSharedOnlyIfThatPaysForTheSelection() {
    assertThat(Compiled.of(CHANGE.formatted("40x4", "ab", "cb"), SMALL).hex("a -> b"))
        .isEqualTo("80 02 61 62 7b 02 80 02 63 62 00");
    assertThat(Compiled.of(CHANGE.formatted("40x4", "Tank", "Tank"), SMALL).hex("a -> b"))
        .isEqualTo("7b 03 80 04 54 61 6e 6b 00");
  }

  @Test
  void aChangeInOneHalfIsStillOptimal() {
    Compiled compiled = Compiled.of(CHANGE.formatted("40x4", "''", "x"));

    assertThat(compiled.hex("a -> b")).isEqualTo("7b 02 80 01 78 00");
    assertThat(compiled.get("a -> b").optimal()).isTrue();
  }

  /** Each half is blanked in about 2.5 ms, less than Clear takes, but by different writes. */
  @Test
  void oneClearServesBothWhereNeitherWouldClearAlone() {
    String row = "x".repeat(40);
    String yaml =
        """
        display: 40x4
        screens: { a: [%s, '', '', %s], b: [%s, '', '', %s] }
        transitions: all
        """;
    String comb = "x ".repeat(20).trim();
    Compiled compiled = Compiled.of(yaml.formatted(row, comb, "''", "''"));

    assertThat(compiled.hex("a -> b")).isEqualTo("7b 03 74 01 00");
  }

  @Test
  void anAnimationSharesItsClearToo() {
    String yaml =
        """
        display: 40x4
        animations:
          run: { step: 1s, frames: [[%s, '', '', %s], ['']] }
        """;
    Compiled compiled = Compiled.of(yaml.formatted("x".repeat(40), "x ".repeat(20).trim()));

    assertThat(compiled.hex("run")).endsWith("78 7b 03 74 01 78 00");
  }

  @Test
  void halvesThatScrollTogetherShareTheirShifts() {
    StringBuilder yaml =
        new StringBuilder("display: 40x4\nanimations:\n  run:\n    step: 1s\n    loop: true\n");
    yaml.append("    frames:\n");
    String upper = "abcdefghijklmnopqrstuvwxyzabcdefghijklmn".repeat(2);
    String lower = upper.toUpperCase(java.util.Locale.ROOT);
    for (int i = 0; i < 40; i++) {
      yaml.append(
          "      - [%s, '', %s]\n"
              .formatted(upper.substring(i, i + 40), lower.substring(i, i + 40)));
    }

    assertThat(Compiled.of(yaml.toString()).get("run").stream().lap().ops())
        .filteredOn(op -> op instanceof Op.Command || op instanceof Op.Data)
        .hasSize(40);
  }
}
