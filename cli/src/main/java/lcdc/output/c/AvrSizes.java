package lcdc.output.c;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * The sizes of the types and arrays that some generated C declares, as on an AVR: a pointer has two
 * bytes, and nothing is padded. It reads only the plain forms of C that this package writes.
 */
final class AvrSizes {
  private static final int POINTER = 2;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, String> constants = new HashMap<>();
  private final Map<String, Integer> arrays = new HashMap<>();
  private final Map<String, Integer> types =
      new HashMap<>(
          Map.of(
              "char",
              1,
              "int8_t",
              1,
              "uint8_t",
              1,
              "int16_t",
              2,
              "uint16_t",
              2,
              "int32_t",
              4,
              "uint32_t",
              4));

  AvrSizes(String source) {
    split(source);
    while (!tokens.isEmpty()) {
      String token = tokens.pop();
      if (token.equals("typedef")) {
        readTypedef();
      } else if (token.equals("LCDC_CONST")) {
        readArray();
      } else if (token.equals("#define") || take("=")) {
        constants.put(token.equals("#define") ? tokens.pop() : token, tokens.getFirst());
      }
    }
  }

  int ofType(String name) {
    return requireNonNull(types.get(name), name);
  }

  /** One that is not there takes nothing. */
  int ofArray(String name) {
    return arrays.getOrDefault(name, 0);
  }

  int ofAllArrays() {
    return arrays.values().stream().mapToInt(Integer::intValue).sum();
  }

  private void split(String source) {
    for (int start = 0; start < source.length(); ) {
      int comment = source.indexOf("/*", start);
      String code = source.substring(start, comment < 0 ? source.length() : comment);
      StringTokenizer words = new StringTokenizer(code, " \n;,{}[]()*/+-=", true);
      while (words.hasMoreTokens()) {
        String word = words.nextToken();
        if (!word.isBlank() && !word.equals("const")) {
          tokens.add(word);
        }
      }
      start = comment < 0 ? source.length() : source.indexOf("*/", comment + 2) + 2;
    }
  }

  private void readTypedef() {
    int size = 0;
    if (take("struct") && take("{")) {
      while (!take("}")) {
        size += members();
      }
    } else {
      size = ofType(tokens.pop());
    }
    while (take("*") || take("(")) {
      size = POINTER;
    }
    types.put(tokens.pop(), size);
  }

  /** The size of one declaration in a struct, such as {@code uint8_t a, *b, c[4];}. */
  private int members() {
    int type = ofType(tokens.pop());
    int size = 0;
    do {
      int each = take("*") ? POINTER : type;
      tokens.pop();
      size += take("[") ? each * sum() : each;
    } while (tokens.pop().equals(","));
    return size;
  }

  /** Every element is followed by a comma. */
  private void readArray() {
    int type = ofType(tokens.pop());
    String name = tokens.pop();
    int length = 0;
    while (!take("}")) {
      length += tokens.pop().equals(",") ? 1 : 0;
    }
    arrays.put(name, length * type);
  }

  /** Takes a constant expression, and the bracket that ends it. */
  private int sum() {
    int sum = product();
    for (String sign = tokens.pop(); "+-".contains(sign); sign = tokens.pop()) {
      sum += sign.equals("+") ? product() : -product();
    }
    return sum;
  }

  private int product() {
    int product = factor();
    while ("*/".contains(tokens.getFirst())) {
      product = tokens.pop().equals("*") ? product * factor() : product / factor();
    }
    return product;
  }

  private int factor() {
    String token = tokens.pop();
    return token.equals("(") ? sum() : Integer.decode(constants.getOrDefault(token, token));
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }
}
