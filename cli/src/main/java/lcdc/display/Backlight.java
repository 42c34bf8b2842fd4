package lcdc.display;

/** The light behind the glass. The one named {@code none} stands for the light of the room. */
public record Backlight(String name, Colour colour) {
  public boolean isFitted() {
    return !name.equals("none");
  }

  @Override
  public String toString() {
    return isFitted() ? name + " backlight" : "no backlight";
  }
}
