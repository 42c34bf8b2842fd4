package lcdc.layout;

import java.util.function.Supplier;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.display.Display;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;

/** What all the readers of one layout share, and the steps that each takes with text. */
record Scope(
    Display display,
    LayoutOptions options,
    Names names,
    Alphabet alphabet,
    Limits limits,
    Diagnostics diagnostics) {

  int columns() {
    return display.geometry().columns();
  }

  int rows() {
    return display.geometry().rows();
  }

  /** Runs a step, keeping its errors, and says whether it had none. */
  boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (BadInputException e) {
      e.diagnostics().forEach(diagnostics::add);
      return false;
    }
  }

  /** Text whose lines, if it has several, are rows. */
  Line rowText(Node node) {
    return LineBuilder.expanded(this, Text.of(ShownText.inRows(node, diagnostics)));
  }

  /** The same, for text that a screen shows as its rows. */
  Line screenText(Node node) {
    ShownText.checkCommentIsMeant(node, columns(), diagnostics);
    return rowText(node);
  }

  /** Text that may have been typed over several lines only because it is long. */
  Line flowingText(Node node) {
    return LineBuilder.expanded(this, Text.of(ShownText.flowing(node, diagnostics)));
  }

  /** As much of a line as fits a space, such as "a row". */
  Line fitted(Line line, int width, String space) {
    if (line.width() <= width) {
      return line;
    }
    reportTooLong(() -> line.locate(width), line.width(), width, "cell", space);
    return line.cutTo(width);
  }

  /** Says by how many cells or rows a text is too long for its space, unless it may be cut off. */
  void reportTooLong(Supplier<Location> at, int needed, int available, String unit, String space) {
    if (!options.truncate()) {
      diagnostics.error(
          at.get(),
          "the text is "
              + Plural.count(needed - available, unit)
              + " too long: it takes "
              + needed
              + ", and "
              + space
              + " has "
              + available
              + "; shorten it, or give --truncate");
    }
  }

  int row(Section section) {
    return section.integer("row", 0, 0, rows() - 1);
  }

  int column(Section section) {
    return section.integer("col", 0, 0, columns() - 1);
  }
}
