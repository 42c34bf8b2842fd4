package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lcdc.layout.animation.AnimationReader;
import lcdc.layout.animation.Scrolling;
import lcdc.layout.field.FieldReader;
import lcdc.layout.glyph.FontReader;
import lcdc.layout.glyph.GlyphReader;
import lcdc.layout.language.Languages;
import lcdc.layout.live.Links;
import lcdc.layout.live.MenuReader;
import lcdc.layout.live.MessageReader;
import lcdc.layout.screen.Placement;
import lcdc.layout.screen.RowWriter;
import lcdc.layout.screen.ScreenReader;
import lcdc.layout.value.Keys;
import lcdc.testing.Needs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class SchemaTest {
  private static JsonNode json;
  private static Schema schema;

  @BeforeAll
  static void readSchema() throws IOException {
    json =
        new ObjectMapper()
            .readTree(Files.readString(Needs.PROJECT.resolve("docs/layout.schema.json")));
    schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(json);
  }

  static List<Arguments> maps() {
    return List.of(
        Arguments.of("", LayoutFile.KEYS),
        Arguments.of("/$defs/display", DisplayReader.KEYS),
        Arguments.of("/$defs/field", FieldReader.KEYS),
        Arguments.of("/$defs/font", FontReader.KEYS),
        Arguments.of("/$defs/image", GlyphReader.IMAGE_KEYS),
        Arguments.of("/$defs/screen", ScreenReader.KEYS),
        Arguments.of("/$defs/alignedRow", RowWriter.ALIGNED_KEYS),
        Arguments.of("/$defs/placed", Placement.KEYS),
        Arguments.of("/$defs/cursor", ScreenReader.CURSOR_KEYS),
        Arguments.of("/$defs/animation", AnimationReader.KEYS),
        Arguments.of("/$defs/frame", AnimationReader.FRAME_KEYS),
        Arguments.of("/$defs/scroll", Scrolling.KEYS),
        Arguments.of("/$defs/play", AnimationReader.PLAY_KEYS),
        Arguments.of("/$defs/keys", Links.KEY_NAMES),
        Arguments.of("/$defs/link", Links.KEYS),
        Arguments.of("/$defs/menu", MenuReader.KEYS),
        Arguments.of("/$defs/item", MenuReader.ITEM_KEYS),
        Arguments.of("/$defs/message", MessageReader.KEYS),
        Arguments.of("/$defs/translation", Languages.KEYS));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void hasExactlyTheKeysThatTheReaderTakes(String pointer, Keys keys) {
    assertThat(json.at(pointer + "/properties").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(keys.when(true).names());
  }

  @ParameterizedTest
  @MethodSource("lcdc.layout.Examples#samples")
  void acceptsEverySample(String sample) throws IOException {
    String yaml = Files.readString(Examples.FOLDER.resolve(sample));
    assertThat(schema.validate(yaml, InputFormat.YAML)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("lcdc.layout.Examples#inDocs")
  void acceptsEveryLayoutInTheDocs(String yaml) {
    // An editor resolves aliases before it validates.
    JsonNode layout = new ObjectMapper().valueToTree(new Yaml().load(yaml));
    assertThat(schema.validate(layout)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "screen: { a: x }",
        "screens: { a: [{ Temp: 21 }] }",
        "screens: { a: { place: [{ row: 0 }] } }",
        "screens: { a: { cursor: { style: flashing } } }",
        "screens: { a: x }\nfields: { f: { width: 0 } }",
        "screens: { a: x }\nglyphs: { g: { cells: 2x1 } }",
        "animations: { a: { frames: [[x]], step: 200 } }",
        "animations: { a: { frames: [[x]], scroll: { text: x } } }",
      })
  void refusesWhatTheReaderRefuses(String mistake) {
    String yaml = "display: 16x2\n" + mistake;
    assertThat(Reading.of(yaml).messages()).contains("error");
    assertThat(schema.validate(yaml, InputFormat.YAML)).isNotEmpty();
  }
}
