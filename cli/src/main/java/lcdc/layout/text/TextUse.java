package lcdc.layout.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import org.jspecify.annotations.Nullable;

/** One use of a text in a layout: where it stands, what shows for it, and how much room it has. */
public final class TextUse {
  /**
   * What a name in braces has put into a text.
   *
   * @param texts the value of a var, or the choices of a field
   * @param grows whether its width is that of the widest of those
   */
  record Insert(String name, int width, List<TextUse> texts, boolean grows) {}

  /** What a text belongs to: a place, a field, a list or a var. */
  public record Owner(String kind, String name) {
    /** Whether {@code --vars} may replace it by its name. */
    public boolean takesValue() {
      return kind.equals("var") || kind.equals("list");
    }

    /** Whether it is a var or a list with one of these names. */
    public boolean isAmong(Set<String> names) {
      return takesValue() && names.contains(name);
    }

    /** As in: the menu "setup". */
    @Override
    public String toString() {
      return "the " + kind + " \"" + name + "\"";
    }
  }

  private final LocatedText own;
  private final String context;
  private final Owner owner;
  private final Owner place;

  /** What shows in its stead, from a translation or a vars file. */
  final @Nullable LocatedText foreign;

  final List<Insert> inserts = new ArrayList<>(0);
  private Room room = Room.UNKNOWN;

  /** The {@code place} that shows it is its {@code owner} too, unless it is the value of a var. */
  TextUse(
      LocatedText own, String context, Owner owner, Owner place, @Nullable LocatedText foreign) {
    this.own = own;
    this.context = context;
    this.owner = owner;
    this.place = place;
    this.foreign = foreign;
  }

  /** The keys that stand for it in a file that {@code has} some. */
  public List<TextKey> keysIn(Predicate<TextKey> has) {
    return new TextKey(context, own.value()).filedIn(owner.name(), has);
  }

  /** The context that the layout gives it; empty for most texts. */
  public String context() {
    return context;
  }

  public Owner owner() {
    return owner;
  }

  /** Where the layout has it. */
  public Location location() {
    return own.locate(0);
  }

  /** As in: the screen "home", as the var "title". */
  public String describe() {
    return place + (owner.kind().equals(place.kind()) ? "" : ", as " + owner);
  }

  Owner place() {
    return place;
  }

  /** The room for what is filed under one of its keys, as in "12 cells; {temp} takes 4 cells". */
  public String roomFor(TextKey filed) {
    TextKey key = new TextKey(context, own.value());
    Room left = room;
    if (key.isBlock() && !filed.isBlock()) {
      left = room.rows() == 0 ? room : Room.cells(room.columns());
    } else if (!key.isBlock()) {
      left = room.beside(key.text().length() - filed.text().length());
    }
    StringJoiner names = new StringJoiner(" and ", left + "; ", "").setEmptyValue(left.toString());
    for (String name : TextKey.namesIn(filed.text())) {
      Insert insert =
          inserts.stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
      if (insert != null) {
        String width = Plural.count(insert.width(), "cell");
        names.add("{" + name + "} takes " + width + (insert.grows() ? " in the original" : ""));
      }
    }
    return names.toString();
  }

  /** The one of two that has less room. */
  public TextUse tighter(TextUse other) {
    return other.room.isSmallerThan(room) ? other : this;
  }

  /** Says whether this is less room than it was known to have. */
  boolean narrowTo(Room other) {
    boolean narrows = other.isSmallerThan(room);
    room = narrows ? other : room;
    return narrows;
  }

  /** How many chars longer it is than in the layout. */
  int growth() {
    return foreign == null ? 0 : foreign.value().length() - own.value().length();
  }
}
