package lcdc.layout;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.font.TextOrder;
import lcdc.font.Typesetter;
import lcdc.layout.language.Languages;
import lcdc.layout.language.Survey;
import lcdc.layout.language.VarsFiles;
import lcdc.layout.screen.Canvas;
import lcdc.layout.screen.RowWriter;
import lcdc.layout.screen.SlotCheck;
import lcdc.layout.text.Alphabet;
import lcdc.layout.text.FieldNumbers;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.KeptGlyphs;
import lcdc.layout.text.Limits;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
import lcdc.layout.text.Transliteration;
import lcdc.screen.Layout;
import lcdc.screen.Screen;

/** Rows of plain text, such as those of {@code --text}, as a layout of one screen. */
final class PlainText {
  private static final String SCREEN_NAME = "text";

  private PlainText() {}

  static Layout read(SourceText rows, LayoutOptions options, Diagnostics diagnostics) {
    return Transliteration.settle(
        options.transliterate(), diagnostics, (words, found) -> read(rows, options, words, found));
  }

  private static Layout read(
      SourceText rows, LayoutOptions options, Transliteration words, Diagnostics diagnostics) {
    Display display = options.display().resolve(diagnostics);
    // Plain text has no names, so each given value is an error.
    GivenValues given =
        new VarsFiles(options.varsFiles(), List.of(Languages.UNNAMED), diagnostics)
            .sort(null, Set.of(), () -> Survey.NO_TEXTS, diagnostics)
            .values();
    given.set(options.values());
    given.reportUntaken(Set.of(), Set.of());

    Typesetter typesetter = new Typesetter(display.rom(), display.font(), List.of(), Map.of());
    Alphabet alphabet =
        new Alphabet(typesetter, TextOrder.LOGICAL, words, options.replacement(), diagnostics);
    Namespace names = new Namespace(given, diagnostics);
    Scope scope =
        new Scope(
            display,
            options.wrap(),
            options.truncate(),
            false,
            Translator.NONE,
            names,
            new FieldNumbers(List.of(), names, diagnostics),
            alphabet,
            font -> {
              throw font.error("plain text has no fonts");
            },
            new KeptGlyphs(),
            new Limits(),
            diagnostics);
    Canvas canvas = new Canvas(scope, null);
    RowWriter.write(scope, canvas, LineBuilder.literal(scope, LocatedText.of(rows)));
    Screen drawn = canvas.finish(SCREEN_NAME, new Location.WholeFile(rows.name())).screen();
    List<Screen> screens = List.of(new SlotCheck(scope).fitted(drawn));
    return new Layout(display, screens, List.of(), List.of(), Map.of(), alphabet.glyphNames());
  }
}
