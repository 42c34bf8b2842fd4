package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.screen.Layout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [a -> b]                     | a>b
          a <-> b                      | a>b b>a
          [a->b->set-up, set-up <- a]  | a>b b>set-up a>set-up
          [a → b, a ↔ b]               | a>b b>a
          ALL                          | a>b a>set-up b>a b>set-up set-up>a set-up>b
          """)
  void readsArrowsAndGivesEachChangeOnce(String typed, String expected) {
    Layout layout =
        Reading.of("display: 8x1\nscreens: { a: x, b: y, set-up: z }\ntransitions: " + typed)
            .layout();
    assertThat(layout.transitions())
        .map(transition -> transition.from().name() + ">" + transition.to().name())
        .containsExactly(expected.split(" ", -1));
  }
}
