package lcdc.display;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.font.Resources;

/**
 * Tables among this package's resources. A line {@code [name]} starts a table, {@code |} parts the
 * columns, and a line that starts with {@code #} is a comment.
 */
public final class DataFile {
  private final Map<String, List<List<String>>> tables = new HashMap<>();

  private DataFile(String text) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      if (line.startsWith("[")) {
        rows = new ArrayList<>();
        tables.put(line.substring(1, line.indexOf(']')), rows);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        List<String> row = new ArrayList<>();
        for (String cell : line.split("\\|", -1)) {
          row.add(cell.strip());
        }
        rows.add(row);
      }
    }
  }

  public static DataFile read(String name) {
    return new DataFile(Resources.text(DataFile.class, name));
  }

  public List<List<String>> rows(String table) {
    return tables.getOrDefault(table, List.of());
  }
}
