package lcdc.glyphfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.glyphfile.NumberArray.Evidence;
import lcdc.layout.value.Values;

/**
 * Finds the arrays of numbers in C, C++ or Python: those that a name is given, those under the keys
 * of a dictionary, and those written into a call that loads a glyph.
 */
final class CodeArrays {
  /** The libraries' calls, in lower case and without underscores. */
  private static final List<String> LOADERS =
      List.of("createchar", "customchar", "customsymbol", "definechar", "setudc");

  /** Python's calls that only wrap a list. */
  private static final Set<String> WRAPPERS =
      Set.of("bytearray", "bytes", "tuple", "list", "array", "const", "fromhex");

  private static final Pattern BYTE_OF_STRING =
      Pattern.compile("\\\\x(\\p{XDigit}{1,2})|\\\\([0-7]{1,3})|\\\\([abtnvfr])|\\\\?(.)");

  /** The escapes of the codes from 7 on. */
  private static final String CONTROL_ESCAPES = "abtnvfr";

  /** The signs that make a list part of a longer expression. */
  private static final Set<String> OPERATORS = Set.of("+", "*", "[", ".");

  private final SourceText source;
  private final String unnamed;
  private final Diagnostics diagnostics;
  private final List<DeclaredArray> found = new ArrayList<>();
  private final Set<String> loaded = new HashSet<>();

  private CodeArrays(SourceText source, String unnamed, Diagnostics diagnostics) {
    this.source = source;
    this.unnamed = unnamed;
    this.diagnostics = diagnostics;
  }

  /**
   * The arrays in the file's order.
   *
   * @param unnamed what to call one that has no name
   */
  static List<NumberArray> of(SourceText source, String unnamed, Diagnostics diagnostics) {
    CodeArrays arrays = new CodeArrays(source, unnamed, diagnostics);
    List<CodeToken> tokens = CodeToken.scan(source);
    if (!tokens.isEmpty() && tokens.stream().allMatch(CodeArrays::isOfList)) {
      // Only a list's numbers were pasted, with its brackets or without.
      List<CodeToken> list = tokens.stream().filter(token -> !token.is(";")).toList();
      DeclaredArray pasted = new DeclaredArray(unnamed, tokens.get(0));
      arrays.found.add(pasted);
      arrays.collect(new CodeToken("{", 1, 1, list, true), pasted);
    } else {
      arrays.search(tokens);
    }
    return arrays.results();
  }

  private static boolean isOfList(CodeToken token) {
    return token.isBrackets()
        || token.is(",")
        || token.is(";")
        || numberOf(List.of(token)).isPresent();
  }

  private List<NumberArray> results() {
    List<NumberArray> arrays = new ArrayList<>();
    for (DeclaredArray each : found) {
      Evidence evidence = each.evidence(loaded);
      DeclaredArray.Obstacle obstacle = each.obstacle;
      if (obstacle != null) {
        if (each.hasRows && evidence.compareTo(Evidence.SOME) >= 0) {
          diagnostics.warning(
              locate(obstacle.at()), "left out \"" + each.name + "\": " + obstacle.reason());
        }
      } else if (each.hasRows || (evidence == Evidence.CERTAIN && !each.lists.isEmpty())) {
        arrays.add(new NumberArray(each.name, locate(each.place), each.lists, evidence));
      }
    }
    return arrays;
  }

  private Location.InText locate(CodeToken token) {
    return source.locate(token.line(), token.column());
  }

  /** Searches statements, and the blocks and calls among them. */
  private void search(List<CodeToken> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      CodeToken token = tokens.get(i);
      boolean startsValue =
          token.is("=")
              || (token.is("{") && DeclaredArray.followsBounds(tokens, i))
              || (token.is("{") && i > 1 && tokens.get(i - 2).is("#define"));
      int value = startsValue ? valueFrom(tokens, token.is("=") ? i + 1 : i) : -1;
      Optional<DeclaredArray> declared =
          value < 0 ? Optional.empty() : DeclaredArray.before(tokens, i);
      if (declared.isPresent()) {
        found.add(declared.get());
        collect(tokens, value, declared.get());
        i = value;
      } else if (token.is("(") && i > 0 && isLoader(tokens.get(i - 1))) {
        searchLoader(token);
      } else {
        search(token.inside());
      }
    }
  }

  /** The index of the list that starts a value, past any casts and wrappers, or else -1. */
  private static int valueFrom(List<CodeToken> tokens, int start) {
    for (int i = start;
        i < Math.min(tokens.size(), start + DeclaredArray.LONGEST_DECLARATION);
        i++) {
      CodeToken token = tokens.get(i);
      boolean isCast = token.is("(") && i + 1 < tokens.size() && tokens.get(i + 1).is("{");
      if (token.isString() || (token.isBrackets() && !isCast)) {
        return i;
      }
      if (!isCast && !token.is(".") && !WRAPPERS.contains(token.text())) {
        return -1;
      }
    }
    return -1;
  }

  private static boolean isLoader(CodeToken name) {
    String plain = name.text().toLowerCase(Locale.ROOT).replace("_", "");
    return name.isName() && LOADERS.stream().anyMatch(plain::contains);
  }

  /** A glyph that is written into the call is named after its slot. */
  private void searchLoader(CodeToken call) {
    List<List<CodeToken>> arguments = call.elements();
    for (List<CodeToken> argument :
        arguments.subList(Math.min(1, arguments.size()), arguments.size())) {
      int value = valueFrom(argument, 0);
      if (value >= 0) {
        DeclaredArray inline =
            new DeclaredArray(unnamed + "_" + arguments.get(0).get(0).text(), call);
        found.add(inline);
        loaded.add(inline.name);
        collect(argument, value, inline);
      }
      markLoaded(argument);
    }
  }

  private void markLoaded(List<CodeToken> tokens) {
    for (CodeToken token : tokens) {
      if (token.isName()) {
        loaded.add(token.text());
      } else if (token.is("(")) {
        markLoaded(token.inside());
      }
    }
  }

  /** Collects the value at an index, and minds an operator that follows it. */
  private void collect(List<CodeToken> tokens, int index, DeclaredArray array) {
    int listsBefore = array.lists.size();
    collect(tokens.get(index), array);
    if (array.lists.size() > listsBefore
        && index + 1 < tokens.size()
        && OPERATORS.contains(tokens.get(index + 1).text())) {
      array.obstruct(tokens.get(index + 1), "this expression cannot be worked out");
    }
  }

  /** Adds the innermost lists of a value to its array. An element with a name is its own array. */
  private void collect(CodeToken value, DeclaredArray array) {
    if (value.isString()) {
      if (value.content().contains("\\x") || value.content().startsWith("\\0")) {
        array.lists.add(bytesOf(value.content()));
        array.isDecimal = false;
        array.hasRows = true;
      }
      return;
    }
    List<List<CodeToken>> elements = value.elements();
    long numbers = elements.stream().filter(element -> numberOf(element).isPresent()).count();
    boolean isRows = numbers > 1 && 2 * numbers > elements.size();
    // In an array that is declared [8], even {} is a glyph, and must keep its place among the
    // others.
    boolean isInnermost =
        value.is("{")
            && value.inside().stream().noneMatch(token -> token.isBrackets() || token.isString());
    if (isRows || (array.hasSizeOfGlyph && isInnermost)) {
      array.hasRows |= isRows;
      collectNumbers(value, array);
      return;
    }
    DeclaredArray owner = array;
    for (List<CodeToken> element : elements) {
      int arraysBefore = found.size();
      CodeToken first = element.get(0);
      boolean isKey = element.size() > 2 && (element.get(1).is(":") || element.get(1).is("="));
      boolean isLabel =
          first.isString() && !first.content().contains("\\") && first.content().length() > 1;
      if ((isKey && !first.isBrackets()) || isLabel) {
        String key = first.isString() ? first.content() : first.text();
        owner =
            new DeclaredArray(
                first.isString() || first.isName() ? key : array.name + "_" + key, first);
        found.add(owner);
      }
      boolean isMember = element.size() > 3 && first.is("."); // As in C's .rows = {...}
      int inner = valueFrom(element, isKey ? 2 : isMember ? 3 : 0);
      int listsBefore = owner.lists.size();
      if (inner >= 0) {
        collect(element, inner, owner);
      }
      // To skip a glyph of a Python list would move each later one into the wrong slot.
      if (value.is("[")
          && (first.isName() || first.is("["))
          && found.size() == arraysBefore
          && owner.lists.size() == listsBefore) {
        owner.obstruct(first, "this is no plain list of numbers");
      }
    }
  }

  private static void collectNumbers(CodeToken list, DeclaredArray array) {
    if (!list.isClosed()) {
      array.obstruct(list, "this bracket is never closed");
    }
    List<Integer> numbers = new ArrayList<>();
    for (List<CodeToken> element : list.elements()) {
      OptionalInt number = numberOf(element);
      if (number.isPresent()) {
        numbers.add(number.getAsInt());
        array.isDecimal &= NumberArray.isDecimal(element.get(element.size() - 1).text());
      } else {
        array.obstruct(element.get(0), "this is no plain number");
      }
    }
    // C fills the rest of a sized array with zeros.
    while (array.hasSizeOfGlyph && numbers.size() < FontSize.DOTS_5X8.rows()) {
      numbers.add(0);
    }
    array.lists.add(numbers);
  }

  /** A number alone or after a cast, or a row's five bits as a string. */
  private static OptionalInt numberOf(List<CodeToken> element) {
    if (element.size() == 1 && element.get(0).isString()) {
      String bits = element.get(0).content();
      return bits.length() == Glyph.WIDTH ? Values.parse(bits, 2) : OptionalInt.empty();
    }
    boolean plain = element.size() == 1 || (element.size() == 2 && element.get(0).is("("));
    return plain ? NumberArray.number(element.get(element.size() - 1).text()) : OptionalInt.empty();
  }

  private static List<Integer> bytesOf(String content) {
    List<Integer> bytes = new ArrayList<>();
    for (Matcher next = BYTE_OF_STRING.matcher(content); next.find(); ) {
      if (next.group(1) != null) {
        bytes.add(Integer.parseInt(next.group(1), 16));
      } else if (next.group(2) != null) {
        bytes.add(Integer.parseInt(next.group(2), 8));
      } else if (next.group(3) != null) {
        bytes.add('\7' + CONTROL_ESCAPES.indexOf(next.group(3)));
      } else {
        bytes.add(next.group(4).codePointAt(0));
      }
    }
    return bytes;
  }
}
