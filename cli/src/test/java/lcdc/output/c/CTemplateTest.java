package lcdc.output.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CTemplateTest {
  private final CTemplate template = new CTemplate("my_ui", Map.of("HAS_Y", true, "HAS_N", false));

  @ParameterizedTest
  @CsvSource({
    "HAS_Y, yes",
    "!HAS_Y, no",
    "HAS_Y && HAS_N, no",
    "HAS_N || HAS_N, no",
    "HAS_Y || HAS_Y && HAS_N, yes",
    "HAS_N && HAS_N || HAS_Y, yes",
    "(HAS_Y || HAS_Y) && HAS_N, no",
    "!(HAS_N || HAS_N) && HAS_Y, yes"
  })
  void aConditionMeansWhatItWouldInC(String condition, String kept) {
    assertThat(text("#if " + condition + "\nyes\n#else\nno\n#endif")).isEqualTo(kept);
  }

  @Test
  void onlyTheFirstTrueBranchStaysAndOtherConditionalsAreLeftAlone() {
    String source =
        """
        #if HAS_N
        #if HAS_Y
        a
        #endif
        #ifdef X
        b
        #endif
        #elif HAS_Y
        #ifdef X
        c
        #else
        d
        #endif
        #elif HAS_Y
        e
        #else
        f
        #endif
        """;

    assertThat(text(source)).isEqualTo("#ifdef X\nc\n#else\nd\n#endif");
  }

  @Test
  void aMistakeInATemplateIsNotPassedOn() {
    assertThatThrownBy(() -> text("#if HAS_TYPO\n#endif")).hasMessageContaining("HAS_TYPO");
    assertThatThrownBy(() -> text("#if HAS_Y && defined(X)\n#endif"))
        .hasMessageContaining("defined");
    assertThatThrownBy(() -> text("#if HAS_Y\n")).hasMessageContaining("#endif");
  }

  @Test
  void thePrefixIsReplacedOnceAndOnlyAsAWord() {
    assertThat(text("ui_a LCDC_UI_B gui_c")).isEqualTo("my_ui_a LCDC_MY_UI_B gui_c");
  }

  @Test
  void aPublicFunctionIsKnownFromItsDefinition() {
    CTemplate.Expansion file =
        template.expand(
            """
            LCDC_FUNCTION void lcdc_ui_hidden(void) {}

            /* Finds a
             * name. And more. */
            LCDC_FUNCTION const char *ui_find(const lcdc_bus *bus,
                                              int index) LCDC_REENTRANT {}
            """);

    CTemplate.PublicFunction find = file.functions().get(0);
    assertThat(file.functions()).hasSize(1);
    assertThat(find.name()).isEqualTo("my_ui_find");
    assertThat(find.parameterNames()).containsExactly("bus", "index");
    assertThat(find.firstSentence()).isEqualTo("Finds a name.");
    assertThat(file.exported())
        .containsOnlyOnce("LCDC_FUNCTION")
        .contains("\nconst char *my_ui_find(");
  }

  private String text(String source) {
    return template.expand(source).text();
  }
}
