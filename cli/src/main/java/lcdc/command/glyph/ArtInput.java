package lcdc.command.glyph;

import java.nio.file.Files;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.diagnostic.FileKind;
import lcdc.display.Display;
import lcdc.font.FontFile;
import lcdc.glyphfile.GlyphFile;
import lcdc.image.decode.ImageFile;
import lcdc.layout.value.LayoutFiles;

/** A file on the command line that may be a picture, a font or glyphs. Its first bytes decide. */
final class ArtInput {
  private static final int MOST_PIPED_MEGABYTES = 100;

  private final Invocation call;
  private final String name;

  /** A pipe can be read only once, so it is kept whole. */
  private final boolean isPipe;

  private final byte[] head;

  ArtInput(Invocation call, String name) {
    this.call = call;
    this.name = name;
    this.isPipe =
        name.equals(Inputs.STANDARD_STREAM) || !Files.isRegularFile(call.host().path(name));
    this.head =
        isPipe
            ? call.inputs().bytes(name, MOST_PIPED_MEGABYTES)
            : call.inputs().read(name, in -> in.readNBytes(FontFile.SNIFFED_BYTES));
  }

  String name() {
    return name;
  }

  String label() {
    return Inputs.label(name);
  }

  /** The name for what the file holds, in generated code. */
  String stem() {
    return name.equals(Inputs.STANDARD_STREAM) ? "picture" : FileNames.stem(name);
  }

  boolean isFont() {
    return !GlyphFile.isRaw(head)
        && (FontFile.recognizes(head) || FileNames.extension(name).equals("bdf"));
  }

  boolean isPicture() {
    return FileNames.isPicture(name)
        || (!GlyphFile.isRaw(head) && FileKind.of(head).map(FileKind::isPicture).orElse(false));
  }

  boolean holdsGlyphs() {
    return !isPicture() && GlyphFile.recognizes(head);
  }

  byte[] bytes(int mostMegabytes) {
    return isPipe
        ? Inputs.within(mostMegabytes, name, head)
        : call.inputs().bytes(name, mostMegabytes);
  }

  ImageFile picture() {
    return isPipe ? ImageFile.of(label(), head) : ImageFile.of(label(), call.inputs().path(name));
  }

  GlyphFile glyphFile(Display display) {
    LayoutFiles files = new LayoutFiles(call.inputs().folderOf(name), call.inputs()::add);
    return new GlyphFile(label(), stem(), files, display, call.diagnostics());
  }
}
