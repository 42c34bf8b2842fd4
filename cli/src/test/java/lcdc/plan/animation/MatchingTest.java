package lcdc.plan.animation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MatchingTest {
  @Property(tries = 200, seed = "1")
  void noOtherChoiceOfColumnsCostsLess(@ForAll long seed) {
    Random random = new Random(seed);
    int columns = 1 + random.nextInt(7);
    long[][] costs =
        IntStream.range(0, random.nextInt(columns + 1))
            .mapToObj(row -> random.longs(columns, 0, 20).toArray())
            .toArray(long[][]::new);

    int[] chosen = Matching.cheapest(costs, columns);

    assertThat(chosen).hasSize(costs.length).doesNotHaveDuplicates();
    assertThat(IntStream.range(0, chosen.length).mapToLong(row -> costs[row][chosen[row]]).sum())
        .isEqualTo(least(costs, 0, 0));
  }

  private static long least(long[][] costs, int row, int takenColumns) {
    if (row == costs.length) {
      return 0;
    }
    return IntStream.range(0, costs[row].length)
        .filter(column -> (takenColumns >> column & 1) == 0)
        .mapToLong(column -> costs[row][column] + least(costs, row + 1, takenColumns | 1 << column))
        .min()
        .orElseThrow();
  }
}
