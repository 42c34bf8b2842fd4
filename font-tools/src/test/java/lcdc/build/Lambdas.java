package lcdc.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Every kind of lambda and method reference, and every conversion of what they take and give. */
public interface Lambdas {
  static List<Object> results() {
    long wide = 1L << 40;
    List<Object> results = new ArrayList<>();
    Consumer<Object> dropsResult = results::add;
    Supplier<Long> captures = () -> wide + results.size();
    Function<String, StringBuilder> constructs = StringBuilder::new;
    IntFunction<int[]> makesArray = int[]::new;
    Function<String, Integer> boxes = String::length;
    IntToLongFunction widens = Lambdas::negated;
    ToDoubleFunction<Integer> unboxesAndWidens = Math::sqrt;
    ToIntFunction<Character> unboxesChar = Integer::signum;
    dropsResult.accept(captures.get());
    dropsResult.accept(constructs.apply("ab").reverse().toString());
    dropsResult.accept(makesArray.apply(3).length);
    dropsResult.accept(boxes.apply("four"));
    dropsResult.accept(widens.applyAsLong(5));
    dropsResult.accept(unboxesAndWidens.applyAsDouble(36));
    dropsResult.accept(unboxesChar.applyAsInt('a'));
    return results;
  }

  private static long negated(long value) {
    return -value;
  }
}
