package lcdc.capture.analyser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.capture.analyser.Signal.Reference;
import lcdc.capture.pins.PinTrace;

/** A value change dump. This reads its declarations, and {@link VcdTrace} what follows them. */
final class VcdFile extends Recording {
  private static final int MOST_MEGABYTES = 8;
  private static final int DEEPEST_SCOPE = 100;
  static final long FEMTOS_PER_NANO = 1_000_000;
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final Pattern TIMESCALE =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)([fpnum]?s)(?:ec)?");
  private static final Pattern WIDTH = Pattern.compile("[1-9]\\d{0,5}");

  private final VcdTokens tokens;
  private final List<Signal> signals = new ArrayList<>();
  private final List<String> scopes = new ArrayList<>();
  private List<String> currentScopes = List.of();
  private long femtosPerTick = FEMTOS_PER_NANO;

  private VcdFile(String name, VcdTokens tokens) {
    super(name);
    this.tokens = tokens;
  }

  /** Reads up to the first value change. With no time scale, a tick is a nanosecond. */
  static VcdFile read(String name, InputStream in) throws IOException {
    VcdTokens tokens = new VcdTokens(name, in);
    VcdFile file = new VcdFile(name, tokens);
    // Some versions of sigrok put a line of their own before the first keyword.
    boolean hasKeyword = false;
    while (tokens.next()) {
      file.checkSize();
      if (tokens.charAt(0) == '$') {
        hasKeyword = true;
        if (!file.readSection(tokens.word())) {
          return file;
        }
      } else if (hasKeyword) {
        throw tokens.error(
            tokens.quoted() + " stands among the declarations; is $enddefinitions missing?");
      }
    }
    throw tokens.error(
        hasKeyword
            ? "the file is cut off before $enddefinitions"
            : "this is no VCD file: it declares no signals; export the capture as VCD");
  }

  @Override
  List<Signal> signals() {
    return signals;
  }

  @Override
  PinTrace trace(List<Probe> probes) {
    return new VcdTrace(tokens, this, probes);
  }

  long femtosPerTick() {
    return femtosPerTick;
  }

  /** Whether more declarations follow. */
  private boolean readSection(String keyword) throws IOException {
    switch (keyword) {
      case "$timescale" -> readTimescale(String.join("", words()));
      case "$var" -> readVariable(words());
      case "$scope" -> enterScope(words());
      case "$upscope" -> leaveScope();
      default -> tokens.skipSection();
    }
    return !keyword.equals("$enddefinitions");
  }

  private List<String> words() throws IOException {
    String section = tokens.quoted();
    List<String> words = new ArrayList<>();
    for (tokens.nextInSection(section); !tokens.isEnd(); tokens.nextInSection(section)) {
      checkSize();
      words.add(tokens.code(0));
    }
    return words;
  }

  private void readTimescale(String text) {
    Matcher scale = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT));
    BigDecimal femtos =
        scale.matches()
            ? new BigDecimal(scale.group(1)).movePointRight(3 * UNITS.indexOf(scale.group(2)))
            : BigDecimal.ZERO;
    if (femtos.compareTo(BigDecimal.ONE) < 0 || femtos.compareTo(BigDecimal.TEN.pow(17)) > 0) {
      throw tokens.error(
          "the time scale must be from 1 fs to 100 s, as in \"$timescale 10 ns $end\"");
    }
    femtosPerTick = femtos.longValue();
  }

  private void readVariable(List<String> words) {
    if (words.size() < 4 || !WIDTH.matcher(words.get(1)).matches()) {
      throw tokens.error(
          "a signal needs a type, a width, a code and a name, as in \"$var wire 1 ! RS $end\"");
    }
    int width = Integer.parseInt(words.get(1));
    Reference reference = Reference.parse(text(words.subList(3, words.size())));
    boolean hasRange = reference.hasBits() && reference.indices().size() == width;
    signals.add(
        new Signal(
            currentScopes,
            reference.name(),
            words.get(2),
            hasRange ? reference.left() : width - 1,
            hasRange ? reference.right() : 0));
  }

  private void enterScope(List<String> words) {
    if (scopes.size() == DEEPEST_SCOPE) {
      throw tokens.error("scopes nest deeper than the limit of " + DEEPEST_SCOPE);
    }
    scopes.add(text(words.subList(Math.min(1, words.size()), words.size())));
    currentScopes = List.copyOf(scopes);
  }

  private void leaveScope() throws IOException {
    tokens.skipSection();
    if (!scopes.isEmpty()) {
      scopes.remove(scopes.size() - 1);
      currentScopes = List.copyOf(scopes);
    }
  }

  private void checkSize() {
    if (tokens.offset() > (long) MOST_MEGABYTES << 20) {
      throw tokens.error(
          "the declarations are larger than the limit of "
              + MOST_MEGABYTES
              + " MB; export only the display's signals");
    }
  }

  private static String text(List<String> words) {
    return new String(String.join(" ", words).getBytes(StandardCharsets.ISO_8859_1), UTF_8);
  }
}
