package lcdc.plan.slots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * What needs a slot on one controller. An <i>owner</i> is a screen with glyphs, or an animation
 * whose fields have some. A <i>live range</i> is one glyph that must stay in one slot: within one
 * owner, or across all the owners that have the same field in the same position, since a transition
 * leaves that field alone. Ranges that share an owner need different slots. Both are numbered from
 * 0.
 */
final class LiveRanges {
  private final List<Integer> freeSlots;
  private final Map<String, Integer> ownerNumbers = new HashMap<>();
  private final List<int[]> byOwner = new ArrayList<>();
  private final List<Glyph> glyphs = new ArrayList<>();
  private final List<List<Integer>> owners = new ArrayList<>();

  /** A glyph of one owner, as a member of a disjoint-set forest. */
  private static final class GlyphUse {
    private @Nullable GlyphUse joinedTo;
    private int range = -1;

    GlyphUse root() {
      GlyphUse root = this;
      while (root.joinedTo != null) {
        root = root.joinedTo;
      }
      return root;
    }
  }

  LiveRanges(Layout layout, int controller) {
    freeSlots = layout.display().freeSlots();
    Geometry geometry = layout.display().geometry();
    Map<String, Map<Glyph, GlyphUse>> uses = new LinkedHashMap<>();
    Map<String, Map<Glyph, GlyphUse>> firstUsesByPosition = new HashMap<>();
    for (Screen screen : layout.screens()) {
      Map<Glyph, GlyphUse> own = new LinkedHashMap<>();
      for (Glyph glyph : screen.glyphs(geometry, controller)) {
        own.put(glyph, new GlyphUse());
      }
      join(own, screen.fieldsOn(geometry, controller), firstUsesByPosition);
      uses.put(screen.name(), own);
    }
    for (Animation animation : layout.animations()) {
      Map<Glyph, GlyphUse> own = new LinkedHashMap<>();
      for (Screen screen : animation.screensWithNewFields()) {
        join(own, screen.fieldsOn(geometry, controller), firstUsesByPosition);
      }
      uses.put(animation.name(), own);
    }
    for (Map.Entry<String, Map<Glyph, GlyphUse>> owner : uses.entrySet()) {
      if (!owner.getValue().isEmpty()) {
        addOwner(owner.getKey(), owner.getValue());
      }
    }
  }

  private static void join(
      Map<Glyph, GlyphUse> own,
      List<PlacedField> fields,
      Map<String, Map<Glyph, GlyphUse>> firstUses) {
    for (PlacedField placed : fields) {
      String position = placed.row() + "," + placed.column() + "," + placed.field().name();
      Map<Glyph, GlyphUse> first = firstUses.getOrDefault(position, own);
      firstUses.put(position, first);
      for (Glyph glyph : placed.field().glyphs()) {
        own.putIfAbsent(glyph, new GlyphUse());
        GlyphUse mine = requireNonNull(own.get(glyph)).root();
        GlyphUse theirs = requireNonNull(first.get(glyph)).root();
        if (mine != theirs) {
          mine.joinedTo = theirs;
        }
      }
    }
  }

  private void addOwner(String name, Map<Glyph, GlyphUse> uses) {
    int owner = byOwner.size();
    int[] ranges = new int[uses.size()];
    int count = 0;
    for (Map.Entry<Glyph, GlyphUse> use : uses.entrySet()) {
      GlyphUse root = use.getValue().root();
      if (root.range < 0) {
        root.range = glyphs.size();
        glyphs.add(use.getKey());
        owners.add(new ArrayList<>());
      }
      owners.get(root.range).add(owner);
      ranges[count++] = root.range;
    }
    ownerNumbers.put(name, owner);
    byOwner.add(ranges);
  }

  List<Integer> freeSlots() {
    return freeSlots;
  }

  int count() {
    return glyphs.size();
  }

  int ownerCount() {
    return byOwner.size();
  }

  /** The number of an owner, or -1 for a screen or animation that needs no slot. */
  int ownerNamed(String name) {
    return ownerNumbers.getOrDefault(name, -1);
  }

  int[] in(int owner) {
    return byOwner.get(owner);
  }

  List<Integer> ownersOf(int range) {
    return owners.get(range);
  }

  Glyph glyph(int range) {
    return glyphs.get(range);
  }

  /** The range of a glyph in an owner that has it. */
  int of(Glyph glyph, int owner) {
    for (int range : in(owner)) {
      if (glyph(range).equals(glyph)) {
        return range;
      }
    }
    throw new IllegalArgumentException(glyph + " is not in owner " + owner);
  }

  /** The slots that hold the same glyph on every screen that uses them, as a bit mask. */
  int slotsWithOneGlyph(int[] slots) {
    long[] first = new long[FontSize.DOTS_5X8.slots()];
    int used = 0;
    int shared = 0;
    for (int range = 0; range < slots.length; range++) {
      int bit = 1 << slots[range];
      long bits = glyph(range).bits();
      shared |= (used & bit) != 0 && first[slots[range]] != bits ? bit : 0;
      first[slots[range]] = bits;
      used |= bit;
    }
    return used & ~shared;
  }
}
