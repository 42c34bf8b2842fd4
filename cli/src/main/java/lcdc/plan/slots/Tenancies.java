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
 * The choices to be made for one controller. A <i>host</i> is a screen with glyphs, or an animation
 * whose fields have some. A <i>tenancy</i> is a glyph that needs one slot in one host, or the same
 * slot in several, because they have a field in one place. Both are known by number.
 */
final class Tenancies {
  private final List<Integer> freeSlots;
  private final Map<String, Integer> hostNumbers = new HashMap<>();
  private final List<int[]> byHost = new ArrayList<>();
  private final List<Glyph> glyphs = new ArrayList<>();
  private final List<List<Integer>> hosts = new ArrayList<>();

  /** A glyph of one host, as a member of a disjoint-set forest. */
  private static final class Use {
    private @Nullable Use joinedTo;
    private int tenancy = -1;

    Use root() {
      Use root = this;
      while (root.joinedTo != null) {
        root = root.joinedTo;
      }
      return root;
    }
  }

  Tenancies(Layout layout, int controller) {
    freeSlots = layout.display().freeSlots();
    Geometry geometry = layout.display().geometry();
    Map<String, Map<Glyph, Use>> uses = new LinkedHashMap<>();
    Map<String, Map<Glyph, Use>> firstUsesByPlace = new HashMap<>();
    for (Screen screen : layout.screens()) {
      Map<Glyph, Use> own = new LinkedHashMap<>();
      for (Glyph glyph : screen.glyphs(geometry, controller)) {
        own.put(glyph, new Use());
      }
      join(own, screen.fieldsOn(geometry, controller), firstUsesByPlace);
      uses.put(screen.name(), own);
    }
    for (Animation animation : layout.animations()) {
      Map<Glyph, Use> own = new LinkedHashMap<>();
      for (Screen screen : animation.screensWithNewFields()) {
        join(own, screen.fieldsOn(geometry, controller), firstUsesByPlace);
      }
      uses.put(animation.name(), own);
    }
    for (Map.Entry<String, Map<Glyph, Use>> host : uses.entrySet()) {
      if (!host.getValue().isEmpty()) {
        addHost(host.getKey(), host.getValue());
      }
    }
  }

  private static void join(
      Map<Glyph, Use> own, List<PlacedField> fields, Map<String, Map<Glyph, Use>> firstUses) {
    for (PlacedField placed : fields) {
      String place = placed.row() + "," + placed.column() + "," + placed.field().name();
      Map<Glyph, Use> first = firstUses.getOrDefault(place, own);
      firstUses.put(place, first);
      for (Glyph glyph : placed.field().glyphs()) {
        own.putIfAbsent(glyph, new Use());
        Use mine = requireNonNull(own.get(glyph)).root();
        Use theirs = requireNonNull(first.get(glyph)).root();
        if (mine != theirs) {
          mine.joinedTo = theirs;
        }
      }
    }
  }

  private void addHost(String name, Map<Glyph, Use> uses) {
    int host = byHost.size();
    int[] tenancies = new int[uses.size()];
    int count = 0;
    for (Map.Entry<Glyph, Use> use : uses.entrySet()) {
      Use root = use.getValue().root();
      if (root.tenancy < 0) {
        root.tenancy = glyphs.size();
        glyphs.add(use.getKey());
        hosts.add(new ArrayList<>());
      }
      hosts.get(root.tenancy).add(host);
      tenancies[count++] = root.tenancy;
    }
    hostNumbers.put(name, host);
    byHost.add(tenancies);
  }

  List<Integer> freeSlots() {
    return freeSlots;
  }

  int count() {
    return glyphs.size();
  }

  int hostCount() {
    return byHost.size();
  }

  /** The number of a host, or -1 for a screen or animation that is none. */
  int hostNamed(String name) {
    return hostNumbers.getOrDefault(name, -1);
  }

  int[] in(int host) {
    return byHost.get(host);
  }

  List<Integer> hostsOf(int tenancy) {
    return hosts.get(tenancy);
  }

  Glyph glyph(int tenancy) {
    return glyphs.get(tenancy);
  }

  /** The tenancy of a glyph in a host that has it. */
  int of(Glyph glyph, int host) {
    for (int tenancy : in(host)) {
      if (glyph(tenancy).equals(glyph)) {
        return tenancy;
      }
    }
    throw new IllegalArgumentException(glyph + " is not in host " + host);
  }

  /** As a bit mask, the slots to which an assignment gives exactly one glyph in all. */
  int slotsWithOneGlyph(int[] slots) {
    long[] first = new long[FontSize.DOTS_5X8.slots()];
    int used = 0;
    int shared = 0;
    for (int tenancy = 0; tenancy < slots.length; tenancy++) {
      int bit = 1 << slots[tenancy];
      long bits = glyph(tenancy).bits();
      shared |= (used & bit) != 0 && first[slots[tenancy]] != bits ? bit : 0;
      first[slots[tenancy]] = bits;
      used |= bit;
    }
    return used & ~shared;
  }
}
