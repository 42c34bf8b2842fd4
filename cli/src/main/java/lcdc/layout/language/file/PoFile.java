package lcdc.layout.language.file;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.Location;
import lcdc.layout.language.file.PoReader.PoEntry;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.Translation.EntryState;
import lcdc.layout.text.Translation.TextEntry;
import org.jspecify.annotations.Nullable;

/** A file in gettext's PO format. Of plural forms the first counts, as it does for gettext(). */
final class PoFile implements TextsFile {
  private static final String CONTENT_TYPE = "Content-Type: text/plain; charset=UTF-8";
  private static final String REFERENCE = "#:";
  private static final String PREVIOUS = "#|";
  private static final String OBSOLETE_PREVIOUS = "#~|";

  private final List<PoEntry> entries = new ArrayList<>();
  private final List<String> lastComments = new ArrayList<>();
  private @Nullable PoEntry header;

  PoFile(List<PoEntry> read) {
    for (PoEntry entry : read) {
      if (entry.strings().isEmpty()) {
        lastComments.addAll(entry.comments());
      } else if (header == null && !entry.obsolete() && keyOf(entry).marked().isEmpty()) {
        header = entry;
      } else {
        entries.add(entry);
      }
    }
  }

  @Override
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  @Override
  public Set<TextKey> keys() {
    return entries.stream().map(PoFile::keyOf).collect(toSet());
  }

  @Override
  public List<TextEntry> entries(@Nullable LanguageName language) {
    List<TextEntry> texts = new ArrayList<>();
    for (PoEntry entry : entries) {
      TextKey key = keyOf(entry);
      LocatedText target = targetOf(entry);
      texts.add(
          new TextEntry(
              key,
              "",
              requireNonNull(entry.strings().get("msgid")),
              target,
              EntryState.of(target.value(), isFuzzy(entry), entry.obsolete())));
    }
    return texts;
  }

  /** The entries are in the layout's order, and the obsolete ones follow them. */
  @Override
  public String updated(List<ListedText> texts, List<LanguageName> languages, String title) {
    Map<TextKey, List<PoEntry>> left = new LinkedHashMap<>();
    entries.forEach(
        entry -> left.computeIfAbsent(keyOf(entry), key -> new ArrayList<>()).add(entry));
    StringBuilder out = new StringBuilder();
    write(newHeader(languages, title), false, List.of(), out);
    for (ListedText text : texts) {
      List<PoEntry> found = left.getOrDefault(text.key(), new ArrayList<>());
      PoEntry entry =
          found.stream()
              .min((a, b) -> Boolean.compare(a.obsolete(), b.obsolete()))
              .orElseGet(() -> entryOf(List.of(), text.key(), text.knownIn(languages)));
      found.remove(entry);
      List<String> notes = new ArrayList<>();
      text.comments().forEach(comment -> notes.add("#. " + comment));
      text.usages().stream()
          .map(usage -> REFERENCE + " " + usage.line().replace('\n', ' '))
          .distinct()
          .forEach(notes::add);
      write(entry, false, notes, out);
      // A second entry for the text stays as it is, and lcdc check reports it if the two differ.
      found.forEach(twin -> write(twin, twin.obsolete(), List.of(), out));
      left.remove(text.key());
    }
    left.values().forEach(gone -> gone.forEach(entry -> write(entry, true, List.of(), out)));
    out.append(lastComments.isEmpty() ? "" : "\n" + String.join("\n", lastComments) + "\n");
    return out.toString();
  }

  /** It gains the fields that gettext asks for. It says UTF-8, whatever the file was read in. */
  private PoEntry newHeader(List<LanguageName> languages, String title) {
    List<String> fields =
        new ArrayList<>(header == null ? List.of() : targetOf(header).value().lines().toList());
    fields.replaceAll(field -> field.strip().startsWith("Content-Type:") ? CONTENT_TYPE : field);
    for (String field :
        List.of(
            "Project-Id-Version: " + title.replace('\n', ' '),
            "PO-Revision-Date: ",
            "Last-Translator: ",
            "Language-Team: ",
            "Language: " + (languages.isEmpty() ? "" : languages.get(0).code().replace('-', '_')),
            "MIME-Version: 1.0",
            CONTENT_TYPE,
            "Content-Transfer-Encoding: 8bit")) {
      String name = field.substring(0, field.indexOf(':') + 1);
      if (fields.stream().noneMatch(present -> present.startsWith(name))) {
        fields.add(field);
      }
    }
    return entryOf(
        header == null ? List.of() : header.comments(),
        new TextKey("", ""),
        String.join("\n", fields) + "\n");
  }

  /** The {@code notes} take the place of those that lcdc wrote before. */
  private static void write(
      PoEntry entry, boolean obsolete, List<String> notes, StringBuilder out) {
    List<String> lines = new ArrayList<>(notes);
    int before = 0;
    for (String comment : entry.comments()) {
      if (comment.startsWith(PREVIOUS) || comment.startsWith(OBSOLETE_PREVIOUS)) {
        lines.add(
            (obsolete ? OBSOLETE_PREVIOUS : PREVIOUS)
                + comment.substring(comment.indexOf('|') + 1));
      } else if (comment.startsWith("#,")) {
        lines.add(comment);
      } else if (!comment.startsWith(REFERENCE) && !comment.startsWith("#. " + Usage.OPENING)) {
        lines.add(before++, comment);
      }
    }
    out.append(out.isEmpty() ? "" : "\n");
    lines.forEach(line -> out.append(line).append('\n'));
    String margin = obsolete ? PoReader.OBSOLETE + " " : "";
    entry
        .strings()
        .forEach(
            (keyword, text) -> out.append(margin + keyword + " " + quoted(text.value(), margin)));
  }

  /** A text of several lines has a string for each. */
  private static String quoted(String text, String margin) {
    String lineBreak = "\"\n" + margin + "\"";
    int firstEnd = text.indexOf('\n');
    StringBuilder out = new StringBuilder("\"");
    out.append(firstEnd >= 0 && firstEnd < text.length() - 1 ? lineBreak : "");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = c == '\'' || c == '?' ? -1 : PoReader.ESCAPED.indexOf(c);
      if (escape >= 0) {
        out.append('\\').append(PoReader.ESCAPES.charAt(escape));
      } else {
        out.append(c < ' ' ? String.format("\\%03o", (int) c) : c);
      }
      out.append(c == '\n' && i < text.length() - 1 ? lineBreak : "");
    }
    return out.append("\"\n").toString();
  }

  private static PoEntry entryOf(List<String> comments, TextKey key, String target) {
    Location nowhere = new Location.WholeFile("");
    Map<String, LocatedText> strings = new LinkedHashMap<>();
    if (!key.context().isEmpty()) {
      strings.put("msgctxt", LocatedText.at(nowhere, key.context()));
    }
    strings.put("msgid", LocatedText.at(nowhere, key.text()));
    strings.put("msgstr", LocatedText.at(nowhere, target));
    return new PoEntry(comments, strings, false);
  }

  private static TextKey keyOf(PoEntry entry) {
    LocatedText context = entry.strings().get("msgctxt");
    return new TextKey(
        context == null ? "" : context.value(),
        requireNonNull(entry.strings().get("msgid")).value());
  }

  private static LocatedText targetOf(PoEntry entry) {
    return requireNonNull(entry.strings().getOrDefault("msgstr", entry.strings().get("msgstr[0]")));
  }

  private static boolean isFuzzy(PoEntry entry) {
    for (String comment : entry.comments()) {
      if (comment.startsWith("#,")
          && Arrays.stream(comment.split(",", -1)).anyMatch(flag -> flag.strip().equals("fuzzy"))) {
        return true;
      }
    }
    return false;
  }
}
