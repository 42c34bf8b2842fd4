package lcdc.image.dots;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Plural;

/**
 * Which of a file's tiles, frames or arrays are wanted, and what to call them.
 *
 * @param picks their numbers from 0, or none for all
 * @param names one for each that is picked, or none
 */
public record Selection(List<Integer> picks, List<String> names) {
  public static final Selection ALL = new Selection(List.of(), List.of());

  /**
   * The numbers that are wanted, in order.
   *
   * @param noun what the file has {@code count} of
   * @param error makes a message about the file into an error
   */
  public List<Integer> of(int count, String noun, Function<String, BadInputException> error) {
    for (int pick : picks) {
      if (pick >= count) {
        throw error.apply(
            "cannot pick " + pick + " of " + Plural.count(count, noun) + ", numbered from 0");
      }
    }
    List<Integer> numbers = picks.isEmpty() ? IntStream.range(0, count).boxed().toList() : picks;
    if (!names.isEmpty() && names.size() != numbers.size()) {
      throw error.apply(
          Plural.count(names.size(), "name")
              + " for "
              + Plural.count(numbers.size(), noun)
              + "; give each a name, or pick those that you need");
    }
    return numbers;
  }
}
