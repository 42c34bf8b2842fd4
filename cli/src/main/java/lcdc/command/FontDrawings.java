package lcdc.command;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.BitmapFont;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.output.glyph.Drawing;

/** Takes the characters that {@code lcdc glyph --chars} names from bitmap fonts. */
record FontDrawings(Run run, Rom rom, FontSize size) {
  /** Each character once, from the first font that has it. */
  List<Drawing> read(List<String> inputs, String characters) {
    Diagnostics diagnostics = run.diagnostics();
    List<BitmapFont> fonts = FontFiles.read(run, inputs);
    diagnostics.throwIfErrors();
    List<Drawing> drawings = new ArrayList<>();
    for (int typed : composed(characters).codePoints().distinct().toArray()) {
      diagnostics.attempt(() -> drawing(typed, fonts)).ifPresent(drawings::add);
    }
    return drawings;
  }

  private static String composed(String text) {
    return Characters.inForm(text, Normalizer.Form.NFC);
  }

  private Drawing drawing(int codePoint, List<BitmapFont> fonts) {
    StringJoiner reasons = new StringJoiner(", and ");
    for (BitmapFont font : fonts) {
      Optional<Glyph> glyph = font.glyph(codePoint, rom, size);
      if (glyph.isPresent()) {
        return Drawing.ofCharacter(Character.toString(codePoint), glyph.get());
      }
      reasons.add(font.whyMissing(codePoint, size));
    }
    throw new BadInputException(null, reasons.toString());
  }
}
