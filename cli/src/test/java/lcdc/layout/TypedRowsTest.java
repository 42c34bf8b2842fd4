package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever is typed as a row shows as typed, or gets a message whose advice makes it so. */
class TypedRowsTest {
  private static final String RETYPE = "retype the line\nlike this:\n";

  @Provide
  Arbitrary<String> rows() {
    return Arbitraries.of(
            "a", "Bc", "1", " ", " ", ":", ",", "#", "-", "?", "!", "&", "*", "%", "@", "`", ">",
            "|", "[", "]", "'", "\"", ".", "<", "=")
        .list()
        .ofMinSize(1)
        .ofMaxSize(7)
        .map(pieces -> String.join("", pieces).strip())
        .filter(row -> !row.isEmpty() && !row.contains("  # "))
        .filter(row -> !row.startsWith("\"") && !row.startsWith("'"));
  }

  @Property(seed = "1", tries = 3000)
  void noTextIsLost(@ForAll("rows") String row) {
    String messages = reading("    - " + row).messages();
    if (messages.isEmpty()) {
      assertThat(reading("    - " + row).rows()).containsExactly("above", row, "below", "");
    } else if (messages.contains(RETYPE)) {
      String advice = messages.substring(messages.indexOf(RETYPE) + RETYPE.length());
      Reading retyped = reading(advice.lines().findFirst().orElseThrow());
      assertThat(retyped.messages()).as(messages).isEmpty();
      assertThat(retyped.rows()).as(messages).containsExactly("above", row, "below", "");
    } else {
      assertThat(messages).startsWith("ui.yaml:5:").contains("quotes");
    }
  }

  private static Reading reading(String line) {
    return Reading.of("display: 20x4\nscreens:\n  a:\n    - above\n" + line + "\n    - below\n");
  }
}
