package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.plan.Goal;
import lcdc.stream.Cost;
import lcdc.stream.Op;
import org.junit.jupiter.api.Test;

/** What is loaded once on the way into a loop is not paid for again in each lap. */
class LoopsTest {
  private static final String PAGES =
      """
      display: 8x2
      animations:
        run:
          step: 1s
          loop: true
          frames: [[abcdefgh, ijklmnop], [ABCDEFGH, IJKLMNOP], [qrstuvwx, QRSTUVWX]%s]
      """;

  @Test
  void threePagesStayInDdram() {
    assertThat(lapOf(Compiled.of(PAGES.formatted(""))).instructions()).isLessThanOrEqualTo(32);
  }

  @Test
  void fivePagesFillTheLineAndGoRoundByShiftsAlone() {
    Compiled compiled =
        Compiled.of(PAGES.formatted(", [hgfedcba, ponmlkji], [HGFEDCBA, PONMLKJI]"));

    assertThat(lapOf(compiled).instructions()).isEqualTo(40);
    assertThat(compiled.get("run").stream().lap().ops()).noneMatch(op -> op instanceof Op.Data);
  }

  @Test
  void aSpinnersGlyphsAreLoadedOnceThoughTheyDifferInFewRows() {
    Compiled compiled =
        Compiled.of(
            """
            display: 16x2
            glyphs:
              a: [1, 0, 1, 0, 0, 0, 0, 0]
              b: [2, 0, 2, 0, 0, 0, 0, 0]
              c: [4, 0, 4, 0, 0, 0, 0, 0]
              d: [8, 0, 8, 0, 0, 0, 0, 0]
            animations:
              run:
                step: 1s
                loop: true
                frames: [["Wait {a}"], ["Wait {b}"], ["Wait {c}"], ["Wait {d}"]]
            """);

    assertThat(lapOf(compiled).instructions()).isEqualTo(4 * 2);
  }

  @Test
  void aBudgetThatLeavesNoTimeToLoadEveryPageGetsADearerLap() {
    long onePage = 1200;
    Compiled free = Compiled.of(PAGES.formatted(""));
    Compiled bound = Compiled.of(PAGES.formatted(""), Goal.DEFAULT.withBudget(onePage));

    assertThat(Budget.isKept(free.get("run").stream(), free.layout().display(), onePage)).isFalse();
    assertThat(Budget.isKept(bound.get("run").stream(), free.layout().display(), onePage)).isTrue();
  }

  @Test
  void aBudgetThatTheCheapestStreamKeepsChangesNothing() {
    String yaml = PAGES.formatted("");

    assertThat(Compiled.of(yaml, Goal.DEFAULT.withBudget(4000)).hex("run"))
        .isEqualTo(Compiled.of(yaml).hex("run"));
  }

  @Test
  void moreEffortFindsACheaperLapForPagesThatDoNotAllFit() {
    String yaml =
        PAGES.formatted(
            ", [hgfedcba, ponmlkji], [HGFEDCBA, PONMLKJI], [x1234567, y7654321], [X2345671, Y6543217]");

    assertThat(lapOf(Compiled.of(yaml, Goal.DEFAULT.withEffort(2))).nanos())
        .isLessThan(lapOf(Compiled.of(yaml)).nanos());
  }

  private static Cost lapOf(Compiled compiled) {
    return Cost.of(compiled.get("run").stream().lap(), compiled.layout().display());
  }
}
