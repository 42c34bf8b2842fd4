package lcdc.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What a recorder has taken, in the formats of analysers. */
public final class Exports {
  private final List<String> names = new ArrayList<>();
  private final TreeMap<Long, Integer> levelsFrom = new TreeMap<>();

  public Exports(String vcd) {
    List<String> codes = new ArrayList<>();
    String[] words = vcd.strip().split("\\s+", -1);
    int levels = 0;
    long nanos = -1;
    for (int i = 0; i < words.length; i++) {
      if (words[i].equals("$var")) {
        codes.add(words[i + 3]);
        names.add(words[i + 4]);
      } else if (words[i].startsWith("#")) {
        nanos = Long.parseLong(words[i].substring(1));
        levelsFrom.put(nanos, levels);
      } else if (nanos >= 0) {
        int mask = 1 << codes.indexOf(words[i].substring(1));
        levels = words[i].startsWith("1") ? levels | mask : levels & ~mask;
        levelsFrom.put(nanos, levels);
      }
    }
  }

  /** As Saleae Logic 2 writes it, with times counted from a trigger. */
  public String csv(long triggerNanos) {
    StringBuilder csv = new StringBuilder("Time [s]," + String.join(",", names) + "\n");
    levelsFrom.forEach(
        (nanos, levels) -> {
          csv.append(BigDecimal.valueOf(nanos - triggerNanos, 9).toPlainString());
          for (int channel = 0; channel < names.size(); channel++) {
            csv.append(',').append(levels >> channel & 1);
          }
          csv.append('\n');
        });
    return csv.toString();
  }

  /** That of a sigrok session with the {@link #samples} of this size. */
  public byte[] metadata(int sampleBytes) {
    StringBuilder ini = new StringBuilder("[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\n");
    for (int channel = 0; channel < names.size(); channel++) {
      ini.append("probe" + (firstChannel(sampleBytes) + channel + 1) + "=" + names.get(channel));
      ini.append('\n');
    }
    return (ini + "unitsize=" + sampleBytes + "\n").getBytes(UTF_8);
  }

  /** One for each microsecond. The signals are on the last channels. */
  public byte[] samples(int sampleBytes) {
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    for (long nanos = 0; nanos <= levelsFrom.lastKey(); nanos += 1000) {
      int sample = levelsFrom.floorEntry(nanos).getValue() << firstChannel(sampleBytes);
      for (int i = 0; i < sampleBytes; i++) {
        samples.write(sample >> (8 * i));
      }
    }
    return samples.toByteArray();
  }

  public byte[] session() {
    return zip(List.of(Map.entry("metadata", metadata(1)), Map.entry("logic-1-1", samples(1))));
  }

  public static byte[] zip(List<Map.Entry<String, byte[]>> entries) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> entry : entries) {
        ZipEntry header = new ZipEntry(entry.getKey());
        header.setTime(0);
        zip.putNextEntry(header);
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private int firstChannel(int sampleBytes) {
    return 8 * sampleBytes - names.size();
  }
}
