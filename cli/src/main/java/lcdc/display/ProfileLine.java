package lcdc.display;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Spelling;
import lcdc.display.ExtraInstruction.BitPattern;
import lcdc.display.ExtraInstruction.Register;
import lcdc.display.StartUp.Action;
import lcdc.display.StartUp.Formula;
import lcdc.display.StartUp.Slice;
import lcdc.display.When.Clause;
import lcdc.font.LineReader;
import lcdc.font.LineReader.Word;
import lcdc.font.Roms;

/** Takes the values off one line of a controller's profile, from left to right. */
final class ProfileLine {
  static final List<String> BUSES = List.of("4bit", "8bit", "i2c");
  private static final List<String> FACTS =
      List.of("bus", "clock", "lines", "rows", "font", "rom", "supply");

  /** What is wrong with a line, which is then read no further. */
  static final class Mistake extends Exception {
    final transient Word word;
    final String why;

    private Mistake(Word word, String why) {
      super(why);
      this.word = word;
      this.why = why;
    }
  }

  private final List<Word> words;
  private int next;
  private Word last;

  ProfileLine(List<Word> words) {
    this.words = new ArrayList<>(words);
    last = words.get(0);
  }

  /** Whether anything but a comment is left. */
  boolean hasMore() {
    return next < words.size() && !words.get(next).text().startsWith("#");
  }

  void end() throws Mistake {
    if (hasMore()) {
      throw mistake(take("").quoted() + " is one word too many for this line");
    }
  }

  /** Blames the word that was taken last. */
  Mistake mistake(String why) {
    return new Mistake(last, why);
  }

  Mistake unknown(String what, String typed, List<String> known) {
    return mistake("unknown " + what + " " + last.quoted() + Spelling.hint(typed, known));
  }

  void require(boolean holds, String otherwise) throws Mistake {
    if (!holds) {
      throw mistake(otherwise);
    }
  }

  /** Takes a word if it comes next. */
  boolean skip(String word) {
    boolean comes = hasMore() && words.get(next).is(word);
    if (comes) {
      last = words.get(next++);
    }
    return comes;
  }

  void expect(String word) throws Mistake {
    if (!skip(word)) {
      throw mistake("\"" + word + "\" should follow this");
    }
  }

  String keyword() throws Mistake {
    return take("a keyword").text().toLowerCase(Locale.ROOT);
  }

  /** The rest of the line, as words for a person. */
  String text() throws Mistake {
    require(hasMore(), "some words of explanation should follow this");
    StringBuilder text = new StringBuilder();
    while (hasMore()) {
      text.append(text.length() == 0 ? "" : " ").append(words.get(next++).text());
    }
    return text.toString();
  }

  String choice(String what, List<String> names) throws Mistake {
    take("a name");
    return among(what, names);
  }

  List<String> choices(String what, List<String> names) throws Mistake {
    List<String> chosen = new ArrayList<>();
    do {
      chosen.add(choice(what, names));
    } while (hasMore());
    return List.copyOf(chosen);
  }

  int hexByte() throws Mistake {
    int value = byteOf(take("a byte").text());
    if (value < 0) {
      throw mistake(last.quoted() + " is not a byte; write two hex digits, as in 3E");
    }
    return value;
  }

  int decimal(int least, int most) throws Mistake {
    take("a number");
    return decimalTaken(least, most);
  }

  int micros(int most) throws Mistake {
    try {
      return Durations.micros(take("a time").text(), most, null);
    } catch (BadInputException e) {
      throw mistake(e.diagnostics().get(0).message());
    }
  }

  String valueName() throws Mistake {
    String name = take("a name").text();
    require(
        isName(name) && byteOf(name) < 0,
        "a value's name starts with a capital, and cannot be two hex digits");
    return name;
  }

  /**
   * Reads {@code if bus=4bit,8bit IS!=1:}, if the line starts so.
   *
   * @param registers gets those that it tests
   */
  When condition(List<String> supplies, Map<String, Word> registers) throws Mistake {
    if (!skip("if")) {
      return When.ALWAYS;
    }
    List<Clause> clauses = new ArrayList<>();
    do {
      Word word = take("a test and a colon, as in \"if bus=4bit:\",");
      int equals = word.text().indexOf('=');
      require(equals > 0, "write a test like bus=4bit, with no spaces, and a colon after the last");
      boolean negated = word.text().charAt(equals - 1) == '!';
      last = word.part(0, negated ? equals - 1 : equals);
      boolean isRegister = isName(last.text());
      String fact = isRegister ? last.text() : among("fact", FACTS);
      if (isRegister) {
        registers.put(fact, last);
      }
      List<String> values = new ArrayList<>();
      for (Word value : split(word.part(equals + 1, word.text().length()), ',')) {
        last = value;
        values.add(isRegister ? Integer.toString(decimalTaken(0, 0xFF)) : valueOf(fact, supplies));
      }
      clauses.add(new Clause(fact, negated, List.copyOf(values)));
    } while (!skip(":"));
    return new When(List.copyOf(clauses));
  }

  /**
   * Reads a byte like {@code 50+BOOSTER+contrast[5:4]}.
   *
   * @param names gets those that it uses
   */
  Formula formula(Action action, Map<String, Word> names) throws Mistake {
    int constant = 0;
    List<Slice> slices = new ArrayList<>();
    for (Word term : split(take("a byte"), '+')) {
      last = term;
      if (byteOf(term.text()) >= 0) {
        constant |= byteOf(term.text());
      } else {
        Slice slice = slice(term.text());
        names.putIfAbsent(slice.name(), term);
        slices.add(slice);
      }
    }
    return new Formula(action, constant, List.copyOf(slices));
  }

  /** Reads eight bits like {@code 0101 Ion Bon C C}, or {@code 001xx BE RE=1 x}. */
  BitPattern bits() throws Mistake {
    String help = "write eight bits, each 0, 1, x or a register's name, as in 0111 C C C C";
    int fixedMask = 0;
    int fixedBits = 0;
    Map<String, Integer> masks = new LinkedHashMap<>();
    int bit = 0x80;
    while (bit > 0) {
      String text = take("eight bits in all").text();
      String name =
          text.endsWith("=0") || text.endsWith("=1") ? text.substring(0, text.length() - 2) : text;
      String levels = text;
      if (isName(name)) {
        masks.put(name, masks.getOrDefault(name, 0) | bit);
        levels = name.equals(text) ? "x" : text.substring(text.length() - 1);
      }
      for (int i = 0; i < levels.length(); i++) {
        char level = levels.charAt(i);
        require(bit > 0 && "01x".indexOf(level) >= 0, help);
        fixedMask |= level == 'x' ? 0 : bit;
        fixedBits |= level == '1' ? bit : 0;
        bit >>= 1;
      }
    }
    List<Register> registers = new ArrayList<>();
    for (Map.Entry<String, Integer> mask : masks.entrySet()) {
      registers.add(new Register(mask.getKey(), mask.getValue()));
    }
    return new BitPattern(fixedMask, fixedBits, List.copyOf(registers));
  }

  /** The next word. A colon at its end is left behind, as a word of its own. */
  private Word take(String what) throws Mistake {
    if (!hasMore()) {
      throw mistake(what + " should follow this");
    }
    last = words.get(next++);
    int length = last.text().length();
    if (length > 1 && last.text().endsWith(":")) {
      words.add(next, last.part(length - 1, length));
      last = last.part(0, length - 1);
    }
    return last;
  }

  private String among(String what, List<String> names) throws Mistake {
    for (String name : names) {
      if (last.is(name)) {
        return name;
      }
    }
    throw unknown(what, last.text(), names);
  }

  private int decimalTaken(int least, int most) throws Mistake {
    int value = last.decimal().orElse(-1);
    if (value < least || value > most) {
      throw mistake("write a decimal number from " + least + " to " + most);
    }
    return value;
  }

  private String valueOf(String fact, List<String> supplies) throws Mistake {
    require(
        !fact.equals("supply") || !supplies.isEmpty(),
        "a line like \"supply 3.3V 5V\" must come before this");
    return switch (fact) {
      case "bus" -> among(fact, BUSES);
      case "clock" -> among(fact, List.of("100kHz", "400kHz"));
      case "font" -> among(fact, List.of("5x8", "5x10"));
      case "rom" -> among("ROM", Roms.NAMES);
      case "supply" -> among(fact, supplies);
      default -> Integer.toString(decimalTaken(1, 4));
    };
  }

  private Slice slice(String term) throws Mistake {
    int open = term.length() - "[7:0]".length();
    boolean isSliced =
        open > 0 && term.charAt(open) == '[' && term.charAt(open + 2) == ':' && term.endsWith("]");
    String name = isSliced ? term.substring(0, open) : term;
    int high = isSliced ? term.charAt(open + 1) - '0' : 7;
    int low = isSliced ? term.charAt(open + 3) - '0' : 0;
    if (!(isName(name) || name.equals(StartUp.CONTRAST)) || low < 0 || high < low || high > 7) {
      throw mistake(
          last.quoted()
              + " is no part of a byte; write two hex digits, a value's name, or some of its bits as in contrast[3:0]");
    }
    return new Slice(name, high, low);
  }

  private static List<Word> split(Word word, char separator) {
    List<Word> parts = new ArrayList<>();
    int start = 0;
    for (int end; (end = word.text().indexOf(separator, start)) >= 0; start = end + 1) {
      parts.add(word.part(start, end));
    }
    parts.add(word.part(start, word.text().length()));
    return parts;
  }

  /** The value of two hex digits, with or without 0x; or else -1. */
  private static int byteOf(String text) {
    String digits = text.regionMatches(true, 0, "0x", 0, 2) ? text.substring(2) : text;
    return digits.length() == 2 ? LineReader.hex(digits) : -1;
  }

  /** A capital, and then letters and digits. */
  private static boolean isName(String text) {
    boolean valid = !text.isEmpty() && Character.isUpperCase(text.charAt(0));
    for (int i = 1; valid && i < text.length(); i++) {
      valid = Character.isLetterOrDigit(text.charAt(i));
    }
    return valid;
  }
}
