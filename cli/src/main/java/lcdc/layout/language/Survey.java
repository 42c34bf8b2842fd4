package lcdc.layout.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.layout.language.file.TextsFile.ListedText;
import lcdc.layout.language.file.TextsFile.Usage;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.TextUse;
import lcdc.layout.text.Translation;
import lcdc.layout.text.Translation.EntryState;
import lcdc.layout.text.Translation.TextEntry;
import lcdc.layout.text.Translator.Overlap;

/**
 * What a reading of a layout in its own language has found, with no translation and no given value.
 *
 * @param names those of its vars and fields, and all others that stand in braces
 * @param errors if there are any, some texts may be missing
 */
public record Survey(
    List<TextUse> uses, Set<String> names, Set<Overlap> overlaps, List<Diagnostic> errors) {
  public static final Survey NO_TEXTS = new Survey(List.of(), Set.of(), Set.of(), List.of());

  /** The keys of the layout's texts in a file that {@code has} some, each with its uses. */
  public Map<TextKey, List<TextUse>> keysIn(Predicate<TextKey> has) {
    Map<TextKey, List<TextUse>> keys = new LinkedHashMap<>();
    for (TextUse use : uses) {
      for (TextKey key : use.keysIn(has)) {
        keys.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(use);
      }
    }
    return keys;
  }

  /**
   * The texts to write into a file that has some keys already.
   *
   * @param known translations from elsewhere, by the codes of their languages
   * @param layout what to call the layout's file
   */
  public List<ListedText> listed(
      Set<TextKey> present, Map<String, Translation> known, String layout) {
    Predicate<TextKey> isFiled =
        present.isEmpty()
            ? key -> known.values().stream().anyMatch(each -> each.has(key))
            : present::contains;
    List<ListedText> listed = new ArrayList<>();
    keysIn(isFiled)
        .forEach(
            (key, all) -> {
              List<Usage> usages = new ArrayList<>();
              // The frames of an animation may each leave a text another room.
              Map<String, TextUse> tightest = new HashMap<>();
              all.forEach(use -> tightest.merge(use.describe(), use, TextUse::tighter));
              for (TextUse use : all) {
                String room = tightest.getOrDefault(use.describe(), use).roomFor(key);
                int line = use.location() instanceof Location.InText at ? at.line() : 1;
                usages.add(new Usage(use.describe(), layout + ":" + line, room));
              }
              listed.add(new ListedText(key, usages, translationsOf(key, all.get(0), known)));
            });
    return listed;
  }

  private static Map<String, String> translationsOf(
      TextKey key, TextUse use, Map<String, Translation> known) {
    Map<String, String> texts = new HashMap<>();
    known.forEach(
        (code, translation) -> {
          // A language that does not tell the uses of a text apart has it without their context.
          TextEntry entry = translation.entry(key);
          entry = entry != null ? entry : translation.entry(new TextKey(use.context(), key.text()));
          if (entry != null && entry.state() == EntryState.FINISHED) {
            texts.put(code, entry.target().value());
          }
        });
    return texts;
  }
}
