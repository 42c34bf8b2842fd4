package lcdc.output.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import lcdc.live.model.LiveLayout;

/**
 * Numbers the texts, and lays them out as bytes, each after its length. Those that are the same in
 * all languages come first, and then each language has the others, in the same order. A runtime
 * finds a text by skipping from the start of its block.
 */
final class TextTable {
  private static final int TEXTS_IN_BLOCK = 8;

  /** Up to so many texts are one block, which needs no table. */
  private static final int TEXTS_IN_ONLY_BLOCK = 32;

  /** Texts with consecutive numbers, such as the choices of a field. */
  static final class Group {
    private final List<List<List<TextStep>>> byLanguage;
    private final String remark;
    private final int size;
    private int first = -1;

    private Group(List<List<List<TextStep>>> byLanguage, String remark) {
      this.byLanguage = byLanguage;
      this.remark = remark;
      this.size = byLanguage.stream().mapToInt(List::size).max().orElse(0);
    }

    /** The number of the first, once {@link TextTable#number} has run. */
    int first() {
      return first;
    }

    private boolean isShared() {
      return byLanguage.stream().allMatch(byLanguage.get(0)::equals);
    }
  }

  private final LiveLayout layout;
  private final Map<List<List<List<TextStep>>>, Group> groups = new LinkedHashMap<>();
  private final List<Group> shared = new ArrayList<>();
  private final List<Group> translated = new ArrayList<>();
  private int inBlock = TEXTS_IN_BLOCK;
  private int sharedBlocks;
  private int blocksInLanguage;

  TextTable(LiveLayout layout) {
    this.layout = layout;
  }

  /** The group with these texts, which a function gives for each language. Equal ones are one. */
  Group group(String remark, IntFunction<List<List<TextStep>>> texts) {
    List<List<List<TextStep>>> byLanguage = new ArrayList<>();
    for (int language = 0; language < layout.languages().size(); language++) {
      List<List<TextStep>> own = texts.apply(language);
      byLanguage.add(language > 0 && own.equals(byLanguage.get(0)) ? byLanguage.get(0) : own);
    }
    return groups.computeIfAbsent(byLanguage, key -> new Group(key, remark));
  }

  /** Gives every group its number. No more may be added. */
  void number(Tables tables) {
    for (Group group : groups.values()) {
      (group.isShared() ? shared : translated).add(group);
    }
    int sharedEnd = numberFrom(0, shared);
    inBlock =
        translated.isEmpty() && sharedEnd <= TEXTS_IN_ONLY_BLOCK ? TEXTS_IN_ONLY_BLOCK : inBlock;
    sharedBlocks = Math.max(1, blocksFor(sharedEnd));
    int end = numberFrom(sharedBlocks * inBlock, translated);
    blocksInLanguage = blocksFor(end) - sharedBlocks;
    tables.fitIndexTo(translated.isEmpty() ? sharedEnd : end);
    tables.feature("TRANSLATIONS", !translated.isEmpty());
    tables.constant("TEXTS_IN_BLOCK", inBlock);
    tables.constant("SHARED_BLOCKS", sharedBlocks);
    tables.constant("BLOCKS_IN_LANGUAGE", blocksInLanguage);
  }

  /** Adds the bytes, with each step in its final form. */
  void addTo(Tables tables, UnaryOperator<TextStep> resolver) {
    List<List<TextStep>> texts = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    Map<Integer, Integer> blocksByFirstText = new HashMap<>();
    // The shared texts go first, as the language -1.
    for (int language = -1; language < layout.languages().size(); language++) {
      for (Group group : language < 0 ? shared : translated) {
        List<List<TextStep>> own = group.byLanguage.get(Math.max(0, language));
        for (int i = 0; i < group.size; i++) {
          int number = group.first + i;
          if (number % inBlock == 0) {
            blocksByFirstText.put(
                texts.size(), number / inBlock + Math.max(0, language) * blocksInLanguage);
          }
          texts.add(i < own.size() ? own.get(i).stream().map(resolver).toList() : List.of());
          String code = language < 0 ? "" : " " + layout.languages().get(language).code();
          remarks.add(number + code + ": " + group.remark + (group.size > 1 ? " [" + i + "]" : ""));
        }
      }
    }
    List<List<Integer>> packed = PairPacker.pack(texts, tables);
    boolean longTexts = packed.stream().anyMatch(text -> text.size() > 0xFF);
    List<Tables.Bytes> rows = new ArrayList<>();
    int offset = 0;
    tables.declare("block_start");
    for (int i = 0; i < packed.size(); i++) {
      Integer block = blocksByFirstText.get(i);
      if (block != null) {
        tables.put("block_start", block, offset);
      }
      int length = packed.get(i).size();
      List<Integer> bytes =
          new ArrayList<>(longTexts ? List.of(length & 0xFF, length >> 8) : List.of(length));
      bytes.addAll(packed.get(i));
      rows.add(new Tables.Bytes(bytes, remarks.get(i)));
      offset += bytes.size();
    }
    tables.feature("LONG_TEXTS", longTexts);
    tables.array("texts", rows);
  }

  private static int numberFrom(int first, List<Group> groups) {
    int next = first;
    for (Group group : groups) {
      group.first = next;
      next += group.size;
    }
    return next;
  }

  private int blocksFor(int texts) {
    return (texts + inBlock - 1) / inBlock;
  }
}
