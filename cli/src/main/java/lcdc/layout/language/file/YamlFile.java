package lcdc.layout.language.file;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.Translation.EntryState;
import lcdc.layout.text.Translation.TextEntry;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;
import lcdc.layout.yaml.YamlReader;
import org.jspecify.annotations.Nullable;

/**
 * A YAML map from texts to their translations. A key has its context as a layout's text has it. The
 * file is brought up to date line by line, so that its comments stay. An obsolete entry becomes a
 * comment that starts with {@code #~}, as in PO.
 */
public final class YamlFile implements TextsFile {
  private static final String OBSOLETE = PoReader.OBSOLETE + " ";
  private static final String NOTE = "#. ";

  /** YAML looks no further than 1,024 characters for the colon after a key. */
  private static final int LONGEST_KEY = 1000;

  /** An entry, and the lines that it takes: from the first up to the end, counted from 0. */
  private record Stretch(TextEntry entry, int first, int end, boolean obsolete) {}

  private final SourceText source;
  private final Node root;
  private final List<TextEntry> entries;

  YamlFile(SourceText source, Diagnostics diagnostics) {
    this.source = source;
    this.root = YamlReader.read(source, Set.of(), diagnostics);
    this.entries = entriesOf(Values.named(root, "texts"), diagnostics);
  }

  /** The key of an entry of a map. */
  public static TextKey keyOf(Mapping.Entry entry) {
    TextKey.Unmarked own = TextKey.unmarked(LocatedText.of(entry.key()));
    return new TextKey(own.context(), own.text().value());
  }

  /** The entries of a map, which may also stand in a layout. */
  public static List<TextEntry> entriesOf(List<Mapping.Entry> map, Diagnostics diagnostics) {
    List<TextEntry> entries = new ArrayList<>();
    for (Mapping.Entry entry : map) {
      diagnostics
          .attempt(() -> LocatedText.of(ShownText.flowing(entry.value(), diagnostics)))
          .map(
              target ->
                  new TextEntry(
                      keyOf(entry),
                      "",
                      LocatedText.of(entry.key()),
                      target,
                      EntryState.of(target.value(), false, false)))
          .ifPresent(entries::add);
    }
    return entries;
  }

  @Override
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  @Override
  public Set<TextKey> keys() {
    return stretches().stream().map(stretch -> stretch.entry().key()).collect(toSet());
  }

  @Override
  public List<TextEntry> entries(@Nullable LanguageName language) {
    return entries;
  }

  /** Entries stay where they are, and new ones follow them. */
  @Override
  public String updated(List<ListedText> texts, List<LanguageName> languages, String title) {
    Map<TextKey, ListedText> listed = new HashMap<>();
    texts.forEach(text -> listed.put(text.key(), text));
    Set<TextKey> present = new HashSet<>();
    entries.forEach(entry -> present.add(entry.key()));
    List<Stretch> stretches = stretches();
    StringBuilder out = new StringBuilder();
    int next = 0;
    for (Stretch stretch : stretches) {
      copyComments(next, stretch.first(), out);
      ListedText text = listed.get(stretch.entry().key());
      boolean inUse = text != null && (!stretch.obsolete() || present.add(text.key()));
      if (text != null && inUse) {
        text.comments().forEach(comment -> out.append(NOTE + comment + "\n"));
      }
      for (String line : linesOf(stretch.first(), stretch.end(), stretch.obsolete())) {
        out.append(inUse ? "" : OBSOLETE).append(line).append('\n');
      }
      next = stretch.end();
    }
    copyComments(next, source.lines().size(), out);
    for (ListedText text : texts) {
      if (present.add(text.key())) {
        String key = quoted(text.key().marked());
        if (key.length() > LONGEST_KEY) {
          throw new BadInputException(
              new Location.WholeFile(source.name()),
              "YAML has no room for a text of over 1,000 characters, such as that at "
                  + text.usages().get(0).line()
                  + "; use PO or CSV");
        }
        out.append(out.isEmpty() ? "" : "\n");
        text.comments().forEach(comment -> out.append(NOTE + comment + "\n"));
        out.append(key + ": " + quoted(text.knownIn(languages)) + "\n");
      }
    }
    checkNothingIsLost(stretches, listed.keySet(), out.toString());
    return out.toString();
  }

  /** YAML has many forms, such as anchors, that do not survive being edited as lines. */
  private void checkNothingIsLost(List<Stretch> before, Set<TextKey> listed, String content) {
    Diagnostics messages = new Diagnostics();
    Optional<YamlFile> after =
        messages.attempt(() -> new YamlFile(SourceText.of("", content), messages));
    if (messages.hasErrors()
        || !pairsOf(after.orElseThrow().stretches()).containsAll(pairsOf(before))
        || !listed.equals(after.get().entries.stream().map(TextEntry::key).collect(toSet()))) {
      throw notByLines();
    }
  }

  private static Set<List<Object>> pairsOf(List<Stretch> stretches) {
    return stretches.stream()
        .map(each -> List.<Object>of(each.entry().key(), each.entry().target().value()))
        .collect(toSet());
  }

  /** All entries in the file's order, with the obsolete ones. */
  private List<Stretch> stretches() {
    if (root instanceof Mapping map && map.isInBraces()) {
      throw notByLines();
    }
    Map<Integer, TextEntry> byLine = new HashMap<>();
    for (TextEntry entry : entries) {
      byLine.put(((Location.InText) entry.source().locate(0)).line() - 1, entry);
    }
    List<Stretch> stretches = new ArrayList<>();
    for (int first = 0; first < source.lines().size(); first++) {
      boolean obsolete = !byLine.containsKey(first);
      if (obsolete && !source.lines().get(first).startsWith(OBSOLETE)) {
        continue;
      }
      int end = endOfEntry(first, obsolete);
      TextEntry entry = obsolete ? obsoleteEntry(first, end) : byLine.get(first);
      if (entry != null) {
        stretches.add(new Stretch(entry, first, end, obsolete));
        first = end - 1;
      }
    }
    return stretches;
  }

  /** An entry goes on while lines are indented. */
  private int endOfEntry(int first, boolean obsolete) {
    int end = first + 1;
    for (int i = end; i < source.lines().size(); i++) {
      String typed = source.lines().get(i);
      String line = obsolete ? uncommented(typed) : typed;
      if (obsolete && !typed.startsWith(PoReader.OBSOLETE)) {
        break;
      } else if (!line.isBlank()) {
        if (!line.startsWith(" ")) {
          break;
        }
        end = i + 1;
      }
    }
    return end;
  }

  /** Null if the comment is no entry. */
  private @Nullable TextEntry obsoleteEntry(int first, int end) {
    SourceText lines = SourceText.of("", String.join("\n", linesOf(first, end, true)) + "\n");
    Diagnostics messages = new Diagnostics();
    List<TextEntry> read =
        messages.attempt(() -> new YamlFile(lines, messages).entries).orElse(List.of());
    return read.size() == 1 && !messages.hasErrors() ? read.get(0) : null;
  }

  private List<String> linesOf(int first, int end, boolean obsolete) {
    List<String> lines = source.lines().subList(first, end);
    return obsolete ? lines.stream().map(YamlFile::uncommented).toList() : lines;
  }

  private static String uncommented(String line) {
    return line.substring(Math.min(line.length(), OBSOLETE.length()));
  }

  /** Leaves out those that lcdc wrote. */
  private void copyComments(int first, int end, StringBuilder out) {
    for (String line : source.lines().subList(first, end)) {
      out.append(line.startsWith(NOTE + Usage.OPENING) ? "" : line + "\n");
    }
  }

  private BadInputException notByLines() {
    return new BadInputException(
        new Location.WholeFile(source.name()),
        "this YAML cannot be brought up to date without harm, so it is left as it is; give each"
            + " \"text: translation\" a line of its own, with no indentation, braces or anchors");
  }

  /** Always in quotes, since other programs take a bare No or 007 for something else. */
  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || c == '\n') {
        out.append('\\').append(c == '\n' ? 'n' : c);
      } else if (Character.isISOControl(c)
          || c == '\u2028'
          || c == '\u2029'
          || c == '\uFEFF'
          || c >= '\uFFFE') {
        out.append(String.format("\\u%04X", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }
}
