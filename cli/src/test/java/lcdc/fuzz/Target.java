package lcdc.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdc.emulator.Bench.RESET;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdc.capture.Exports;
import lcdc.capture.GlassHistory;
import lcdc.capture.I2cRecorder;
import lcdc.capture.Recorder;
import lcdc.capture.Replay;
import lcdc.capture.SourceOptions;
import lcdc.compiler.LayoutCompiler;
import lcdc.compiler.Start;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.SourceText;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.display.ProfileFile;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.emulator.Bench;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.layout.LayoutOptions;
import lcdc.layout.Reading;
import lcdc.layout.language.file.TextFormat;
import lcdc.output.listing.Listing;
import lcdc.output.text.HexText;
import lcdc.plan.Goal;
import lcdc.screen.Layout;
import lcdc.stream.PortBytes;
import lcdc.testing.BinaryFonts;

/** The parsers that are fuzzed. Any input must be read, or be refused with a message. */
enum Target {
  STREAM,
  HEX,
  VCD,
  CSV,
  /** A sigrok session, or its metadata, a zero byte and its samples, which are then packed. */
  SR,
  /** Transfers on an I2C bus, each an address, a count and so many bytes. */
  I2C,
  BDF,
  PCF,
  PSF,
  TRUETYPE,
  ROM,
  PO,
  /** Translations in CSV. */
  TABLE,
  PROFILE,
  GLYPHS,
  ARTWORK;

  private static final String TOUR =
      RESET + "7B03 7448 02 0A1F C2 03 324301 740F 70 72 772C01 79 78 7A";

  private static final String SCOPED_VCD =
      """
      $timescale 10 ps $end $scope module top $end $var wire 8 !! data [7:0] $end
      $var wire 1 s rs $end $var reg 1 e lcd_en $end $var real 64 v volts $end $upscope $end
      $enddefinitions $end $dumpvars bx !! zs 0e r1.5 v $end
      #100 1s b1000001 !! #200 1e #300 0e $comment done $end #400
      """;

  private static final String I2C_VCD =
      """
      $timescale 1 us $end $var wire 1 d sda $end $var wire 1 c scl $end $enddefinitions $end
      #0 1d 1c #1 0d #2 0c #3 1c #4 0c 1d #5 1c #6 0c 0d #7 1c
      """;

  private static final String FONT =
      """
      STARTFONT 2.1
      FONT tiny
      FONTBOUNDINGBOX 5 8 0 -1
      STARTPROPERTIES 3
      FONT_ASCENT 7
      FONT_DESCENT 1
      CHARSET_REGISTRY "ISO10646"
      ENDPROPERTIES
      CHARS 1
      STARTCHAR A
      ENCODING 65
      DWIDTH 5 0
      BBX 5 3 0 0
      BITMAP
      70
      88
      F8
      ENDCHAR
      ENDFONT
      """;

  /** Sound inputs, for a fuzzer to start from. */
  List<byte[]> seeds() {
    byte[] stream = Bench.bytes(TOUR);
    Bus.Expander i2c = Bus.Expander.COMMON;
    return switch (this) {
      case STREAM ->
          List.of(stream, PortBytes.idling(Bench.stream("7401 024869"), i2c, Timing.SAFE, true));
      case HEX ->
          bytesOf(
              HexText.dump(stream),
              "0xC0, 0x2, 48 69 # Hi\n00",
              "00000000  80 80  |..|\n*\n00000008  00  |.|\n");
      case VCD ->
          bytesOf(
              Recorder.fourLines().reset().text("Hi").read(false, 2).take(),
              Recorder.twoEnables().select(3).commands(0x80).take(),
              SCOPED_VCD,
              I2C_VCD);
      case CSV ->
          bytesOf(
              shortCapture().csv(2000),
              "\"Time[s]\"; SDA; SCL\r\n1,5E-06; 1; X\r\n2024-05-06T07:08:09.5+00:00; 0; 1\r\n");
      case SR -> {
        ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
        unpacked.writeBytes(shortCapture().metadata(2));
        unpacked.write(0);
        unpacked.writeBytes(shortCapture().samples(2));
        yield List.of(shortCapture().session(), unpacked.toByteArray());
      }
      case I2C ->
          List.of(
              Bench.bytes("27 09 3C383C383C382C28 FA 27 01 FE A7 00 27 05 FA 4D491D19"),
              Bench.bytes("20 02 0000 20 05 09A6A28E8A 21 02 13B0 21 02 1390"),
              Bench.bytes("3E 02 8028 3E 04 00390C01 3E 05 8080404869"),
              Bench.bytes("3E 08 00391470566C380C 3E 03 404869"),
              Bench.bytes("3C 0A 002A79D5707809280CA0 3C 03 404869"));
      case BDF -> bytesOf(FONT);
      case PCF -> List.of(BinaryFonts.pcf());
      case PSF ->
          List.of(BinaryFonts.psf1(true), BinaryFonts.psf2(), BinaryFonts.gzip(BinaryFonts.psf2()));
      case TRUETYPE -> List.of(BinaryFonts.trueType());
      case GLYPHS -> ArtTargets.glyphFiles();
      case ARTWORK -> ArtTargets.artworks();
      case PO -> bytesOf(TextTargets.PO);
      case TABLE -> bytesOf(TextTargets.TABLE, "Yes,Tak\nOpen, \"a,b\"");
      case ROM -> bytesOf(startOfRom());
      case PROFILE ->
          bytesOf(
              ControllerProfile.NAMES.stream()
                  .map(ControllerProfile::textOf)
                  .toArray(String[]::new));
    };
  }

  void feed(byte[] input) {
    try {
      switch (this) {
        case STREAM -> replay("input", input);
        case HEX -> replay("input.hex", input);
        case VCD -> replay("input.vcd", input);
        case CSV -> replay("input.csv", input);
        case SR -> replay("input.sr", sessionOf(input));
        case I2C -> replay("input.vcd", busOf(input));
        case BDF, PCF, PSF, TRUETYPE -> ArtTargets.readFont(input);
        case GLYPHS -> ArtTargets.readGlyphs(input);
        case ARTWORK -> ArtTargets.convert(input);
        case PO -> TextTargets.readAndUpdate(TextFormat.PO, input);
        case TABLE -> TextTargets.readAndUpdate(TextFormat.CSV, input);
        case ROM -> RomFile.parse(SourceText.decode("input.rom", input));
        case PROFILE ->
            compileWith(ProfileFile.parse(SourceText.decode("input.txt", input)), input.length);
      }
    } catch (BadInputException refused) {
      assertThat(refused.diagnostics()).isNotEmpty().allMatch(error -> error.location() != null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A profile that is read must give right streams or a message, never a fault of lcdc's own. */
  private static void compileWith(ControllerProfile profile, int choice) {
    String size = List.of("8x1", "16x2", "16x3", "20x4", "40x2").get(choice % 5);
    String bus = profile.buses().get(choice / 5 % profile.buses().size());
    String yaml =
        "display: {size: %s, bus: %s}\nscreens: {a: [Hi ą]}\nanimations: {b: {frames: [[abcdef], [bcdef], [cdef]]}}"
            .formatted(size, bus);
    LayoutOptions options =
        LayoutOptions.NONE.withDisplay(DisplaySettings.NONE.withProfile(profile));
    try {
      Layout layout = Reading.layoutOf(SourceText.of("ui.yaml", yaml), Path.of(""), options);
      LayoutCompiler compiler = new LayoutCompiler(layout, Goal.DEFAULT, Progress.SILENT);
      compiler.program();
      compiler.single("a", new Start.PowerOn());
    } catch (BadInputException refused) {
      assertThat(refused.diagnostics())
          .noneMatch(error -> error.message().contains("fault in lcdc"));
      throw refused;
    }
  }

  /** Lists and films an input. Its length picks the display, so that all are tried. */
  private static void replay(String name, byte[] input) throws IOException {
    Display display = Displays.of(Geometry.ALL.get(input.length % Geometry.ALL.size()));
    DisplaySettings size =
        DisplaySettings.NONE.with(DisplayKey.SIZE, display.geometry().name(), null);
    SourceOptions options =
        new SourceOptions(
            display,
            input.length % 3 == 0,
            false,
            false,
            null,
            null,
            null,
            "",
            size::withEachOtherController);
    Replay replay = Replay.open(name, new ByteArrayInputStream(input), options);
    Listing.writeJson(replay, OutputStream.nullOutputStream());
    replay.faults().forEach(replay::diagnosticOf);
    GlassHistory history =
        GlassHistory.of(Replay.open(name, new ByteArrayInputStream(input), options));
    assertThat(history.snapshots()).isNotEmpty().allMatch(snapshot -> snapshot.nanos() >= 0);
  }

  private static Exports shortCapture() {
    return new Exports(Recorder.fourLines().text("Hi").take());
  }

  /** A fuzzer cannot get past an archive's checksums. */
  private static byte[] sessionOf(byte[] input) {
    int zero = new String(input, ISO_8859_1).indexOf(0);
    if (zero < 0 || input[0] == 'P') {
      return input;
    }
    int middle = (zero + 1 + input.length) / 2;
    return Exports.zip(
        List.of(
            Map.entry("metadata", Arrays.copyOf(input, zero)),
            Map.entry("logic-1-1", Arrays.copyOfRange(input, zero + 1, middle)),
            Map.entry("logic-1-2", Arrays.copyOfRange(input, middle, input.length))));
  }

  /** An address with its top bit set is read, and the count is then the answer. */
  private static byte[] busOf(byte[] input) {
    I2cRecorder bus = new I2cRecorder();
    int at = 0;
    while (at + 2 <= input.length) {
      int address = input[at++];
      int count = input[at++] & 0xFF;
      if (address < 0) {
        bus.read(address & 0x7F, count);
      } else {
        int end = Math.min(input.length, at + count);
        bus.write(address, Arrays.copyOfRange(input, at, end));
        at = end;
      }
    }
    return bus.take().getBytes(UTF_8);
  }

  private static String startOfRom() {
    try (InputStream in = Rom.class.getResourceAsStream("roms/a00.rom")) {
      String rom = new String(in.readAllBytes(), UTF_8);
      return rom.substring(0, rom.indexOf("\n\n", 1500));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<byte[]> bytesOf(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }
}
