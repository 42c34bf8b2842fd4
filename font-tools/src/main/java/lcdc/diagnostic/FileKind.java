package lcdc.diagnostic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;

/** The kinds of file that their first bytes tell apart, so that a wrong one can be named. */
public enum FileKind {
  PNG("a PNG picture", 0, "\211PNG"),
  GIF("a GIF picture", 0, "GIF87a", "GIF89a"),
  JPEG("a JPEG picture", 0, "\377\330\377"),
  WEBP("a WebP picture", 8, "WEBPVP8"),
  TIFF("a TIFF picture", 0, "II*\0", "MM\0*"),
  BMP("a BMP picture", 0, "BM"),
  ICO("a Windows icon", 0, "\0\0\1\0"),
  PSF("a PSF font", 0, "\66\4", "\162\265\112\206"),
  PCF("a PCF font", 0, "\1fcp"),
  TRUETYPE("a TrueType or OpenType font", 0, "\0\1\0\0\0", "true\0", "OTTO\0", "ttcf\0"),
  WOFF("a WOFF web font", 0, "wOFF", "wOF2"),
  TYPE_1("a PostScript Type 1 font", 0, "\200\1", "%!PS-AdobeFont"),
  GZIP("a gzip file", 0, "\37\213"),
  COMPRESSED(
      "a compressed file", 0, "\37\235", "\3757zXZ", "BZh91AY", "\50\265\57\375", "\4\"M\30"),
  ZIP("a ZIP archive or an office document", 0, "PK\3\4"),
  ARCHIVE("an archive", 0, "7z\274\257", "Rar!\32", "!<arch>"),
  TAR("a tar archive", 257, "ustar"),
  PDF("a PDF document", 0, "%PDF-"),
  OFFICE("an office document", 0, "\320\317\21\340"),
  DRAWING("a GIMP or Photoshop drawing", 0, "gimp xcf", "8BPS\0"),
  ASEPRITE("an Aseprite drawing", 4, "\340\245"),
  VIDEO("a video, or a HEIC or AVIF picture", 4, "ftyp"),
  ELF("a compiled program", 0, "\177ELF", "\312\376\272\276", "\317\372\355\376"),
  WINDOWS("a Windows program or FON font", 0, "MZ");

  private static final int SNIFFED_BYTES = 512;

  private final String description;
  private final int offset;

  @SuppressWarnings("ImmutableEnumChecker") // Private, and never written.
  private final String[] signatures;

  FileKind(String description, int offset, String... signatures) {
    this.description = description;
    this.offset = offset;
    this.signatures = signatures;
  }

  /** The kind of a file that starts with these bytes. */
  public static Optional<FileKind> of(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), ISO_8859_1);
    for (FileKind kind : values()) {
      for (String signature : kind.signatures) {
        if (head.startsWith(signature, kind.offset) && (!kind.mayBeText() || head.contains("\0"))) {
          return Optional.of(kind);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a file that starts with these bytes is of this kind. */
  public boolean matches(byte[] bytes) {
    return of(bytes).orElse(null) == this;
  }

  /** Whether ordinary text, such as "BMW", can have the signature too. */
  private boolean mayBeText() {
    return this == BMP || this == WINDOWS || this == TAR || this == VIDEO || this == ASEPRITE;
  }

  public boolean isPicture() {
    return switch (this) {
      case PNG, GIF, JPEG, WEBP, TIFF, BMP, ICO -> true;
      default -> false;
    };
  }

  public boolean isFont() {
    return switch (this) {
      case PSF, PCF, TRUETYPE, WOFF, TYPE_1 -> true;
      default -> false;
    };
  }

  /** As in "a PNG picture". */
  @Override
  public String toString() {
    return description;
  }
}
