package lcdc.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import lcdc.capture.Recorder;

/** Times {@code lcdc decode} on large captures, in a heap of 256 MB, with the listing written. */
public final class CaptureBenchmark {
  private static final int RUNS = 3;
  private static final long MEGABYTE = 1_000_000;

  /** A driver that writes the same kind of thing over and over. */
  private record Traffic(
      String name, Supplier<Recorder> bus, BiConsumer<Recorder, Integer> round) {}

  private static final List<Traffic> TRAFFIC =
      List.of(
          new Traffic("text, 4-bit", Recorder::fourLines, CaptureBenchmark::text),
          new Traffic("glyphs, 8-bit", Recorder::eightLines, CaptureBenchmark::glyph),
          new Traffic("polling, 4-bit", Recorder::fourLines, CaptureBenchmark::polling),
          new Traffic("a fault in each byte", Recorder::eightLines, CaptureBenchmark::haste));

  private CaptureBenchmark() {}

  /** Takes the size of the captures in MB, which is 200 by default. */
  public static void main(String[] arguments) throws IOException {
    long size = MEGABYTE * (arguments.length > 0 ? Long.parseLong(arguments[0]) : 200);
    Path capture = Files.createTempFile("lcdc", ".vcd");
    Path listing = Files.createTempFile("lcdc", ".out");
    System.out.println("| capture | MB | format | output MB | seconds | times hello-world |");
    System.out.println("|---|--:|---|--:|--:|--:|");
    try {
      for (Traffic traffic : TRAFFIC) {
        record(traffic, size, capture);
        for (String format : List.of("list", "json")) {
          measure(traffic, capture, format, listing);
        }
      }
    } finally {
      Files.delete(capture);
      Files.delete(listing);
    }
  }

  private static void measure(Traffic traffic, Path capture, String format, Path listing)
      throws IOException {
    ProcessBuilder decode =
        ProcessTimer.lcdcWithHeap(
            "256m",
            "decode",
            capture.toString(),
            "-d",
            "20x4",
            "-f",
            format,
            "-o",
            listing.toString());
    ProcessTimer.Comparison time = ProcessTimer.compare(decode, RUNS);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %d | %.1f | %.0f |%n",
        traffic.name(),
        Files.size(capture) / MEGABYTE,
        format,
        Files.size(listing) / MEGABYTE,
        time.millis() / 1000,
        time.ratio());
  }

  private static void record(Traffic traffic, long size, Path file) throws IOException {
    Recorder recorder = traffic.bus().get().reset();
    try (Writer out = Files.newBufferedWriter(file)) {
      long written = 0;
      for (int round = 0; written < size; round++) {
        traffic.round().accept(recorder, round);
        String part = recorder.take();
        out.write(part);
        written += part.length();
      }
    }
  }

  private static void text(Recorder lcd, int round) {
    lcd.commands(0x80).text("Layer " + round).commands(0xC0).text("Nozzle " + round % 250 + " C");
  }

  private static void glyph(Recorder lcd, int round) {
    lcd.commands(0x40 + round % 8 * 8);
    for (int row = 0; row < 8; row++) {
      lcd.write(true, (round + row) % 32).pause(70);
    }
  }

  private static void polling(Recorder lcd, int round) {
    lcd.write(false, 0x80 + round % 20).read(false, 0x80).pause(30).read(false, 0x00);
    lcd.write(true, '0' + round % 10).read(false, 0x80).pause(30).read(false, 0x00);
  }

  private static void haste(Recorder lcd, int round) {
    lcd.write(false, 0xA8 + round % 8).pause(40).write(true, '0' + round % 10).pause(40);
  }
}
