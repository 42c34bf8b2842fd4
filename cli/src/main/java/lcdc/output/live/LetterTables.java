package lcdc.output.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import lcdc.font.Characters;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Repertoire;

/**
 * The tables by which a runtime turns the characters of run-time text into codes. They follow
 * UTF-8, so that it need not put a code point together: the last byte gives six bits, and the bytes
 * before it a <i>page</i> of 64 characters.
 */
final class LetterTables {
  private static final int PAGE = 64;
  private static final int FIRST_OF_THREE_BYTES = 0x800;

  /** A run takes three bytes more than its codes, so a shorter gap is filled. */
  private static final int LONGEST_GAP = 3;

  private LetterTables() {}

  static void add(LiveLayout layout, Tables tables) {
    NavigableMap<Integer, Integer> letters = new TreeMap<>();
    NavigableMap<Integer, Integer> marks = new TreeMap<>();
    Set<Integer> known = new HashSet<>();
    for (LiveField field : layout.fields()) {
      known.addAll(
          field.format() instanceof Format.Letters text ? text.glyphs().keySet() : Set.of());
    }
    known.addAll(layout.repertoire().codes().keySet());
    boolean threeBytes = false;
    for (int character : known) {
      List<Integer> codes = layout.repertoire().codesOf(character);
      threeBytes |= character >= FIRST_OF_THREE_BYTES;
      if (Repertoire.isAscii(character)) {
        tables.oddAscii().add(character);
      }
      if (!codes.isEmpty() && codes.get(0) != Repertoire.UNKNOWN) {
        letters.put(character, codes.get(0));
      }
      if (codes.size() > 1) {
        marks.put(character, codes.get(1));
      }
    }
    tables.array("letters", runsOf(letters, threeBytes));
    tables.array("voicing_marks", runsOf(marks, threeBytes));
    tables.feature("VOICED_KANA", !marks.isEmpty());
    tables.feature("THREE_BYTE_CHARACTERS", threeBytes);
  }

  /** Each run has its count, its page, its first character in that, and the codes; 0 for none. */
  private static List<Tables.Bytes> runsOf(
      NavigableMap<Integer, Integer> codes, boolean longPages) {
    List<Tables.Bytes> runs = new ArrayList<>();
    for (Integer first = codes.ceilingKey(0); first != null; ) {
      int page = first / PAGE;
      int last = first;
      Integer next = codes.higherKey(last);
      while (next != null && next - last <= LONGEST_GAP + 1 && next / PAGE == page) {
        last = next;
        next = codes.higherKey(last);
      }
      List<Integer> run = new ArrayList<>(List.of(last - first + 1, page & 0xFF));
      run.addAll(longPages ? List.of(page >> 8, first % PAGE) : List.of(first % PAGE));
      for (int character = first; character <= last; character++) {
        run.add(codes.getOrDefault(character, 0));
      }
      runs.add(new Tables.Bytes(run, "from " + Characters.numberOf(first)));
      first = next;
    }
    runs.add(new Tables.Bytes(List.of(0), ""));
    return runs;
  }
}
