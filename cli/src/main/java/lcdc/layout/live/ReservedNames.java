package lcdc.layout.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.font.Resources;
import lcdc.layout.yaml.Node;

/** The names that a field cannot have, since it becomes a member in C, C++ and Python. */
final class ReservedNames {
  private static final List<String> LIST_MEMBERS = List.of("_count", "_label", "_index");

  /** What each name is already, such as "a keyword of C". */
  private static final Map<String, String> TAKEN = read();

  private ReservedNames() {}

  /** Refuses a name of some kind, such as "field", in a layout that has these lists. */
  static void check(String name, String kind, Set<String> lists, Node node) {
    String clash = TAKEN.get(name);
    if (name.regionMatches(true, 0, "lcdc_", 0, "lcdc_".length())) {
      clash = "like the runtime's own names, which start with lcdc_";
    } else if (name.matches("_[_A-Z].*")) {
      clash = "like the names that C keeps for its compilers";
    } else if (name.matches("(PORT|PIN|DDR)[A-L]|B[01]{1,8}")) {
      clash = "a macro on AVR or Arduino";
    }
    for (String member : LIST_MEMBERS) {
      String list = name.substring(0, Math.max(0, name.length() - member.length()));
      if (name.endsWith(member) && lists.contains(list)) {
        clash = "a member of the list \"" + list + "\"";
      }
    }
    if (clash != null) {
      throw node.error(
          "\""
              + name
              + "\" cannot name a "
              + kind
              + " of a live layout, as it is "
              + clash
              + "; rename it");
    }
  }

  /**
   * The file's first paragraph is a comment. Each other says what some names are, and lists them.
   */
  private static Map<String, String> read() {
    Map<String, String> taken = new HashMap<>();
    String[] paragraphs =
        Resources.text(ReservedNames.class, "reserved-names.txt").split("\n\n", -1);
    for (int i = 1; i < paragraphs.length; i++) {
      String[] parts = paragraphs[i].strip().split(":\n", -1);
      for (String name : parts[1].replace('\n', ' ').split(" ", -1)) {
        taken.putIfAbsent(name, parts[0]);
      }
    }
    return taken;
  }
}
