package lcdc.capture.analyser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import lcdc.capture.pins.PinTrace;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/**
 * A sigrok session: a ZIP archive with an INI file called {@code metadata}, and the samples in one
 * entry or in numbered chunks. A sample has a bit for each channel, with the lowest byte first. The
 * archive is unpacked as it streams by, so it may come from a pipe.
 */
final class SigrokSession extends Recording {
  private static final int MOST_GIGABYTES = 16;
  private static final int MOST_MEGABYTES_BEFORE_METADATA = 16;
  private static final int MOST_METADATA_BYTES = 1 << 16;
  private static final int MOST_BYTES_IN_SAMPLE = 32;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Pattern RATE =
      Pattern.compile("(?i)(\\d{1,13}(?:\\.\\d{1,9})?) *([kmg]?)(?:hz)?");

  private final Map<String, String> metadata = new HashMap<>();
  private final List<Signal> signals = new ArrayList<>();
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private final String samplesName;
  private final int sampleBytes;
  private final double hertz;
  private ZipInputStream zip;
  private long unpacked;

  SigrokSession(String name, InputStream in) throws IOException {
    super(name);
    // Old versions of sigrok put the metadata last, and then the archive is read a second time.
    BufferedInputStream packed = new BufferedInputStream(in, BUFFER_BYTES);
    packed.mark(MOST_MEGABYTES_BEFORE_METADATA << 20);
    zip = new ZipInputStream(packed, ISO_8859_1);
    boolean passedSamples = readMetadata();
    if (passedSamples) {
      rewind(packed);
    }
    packed.mark(0);
    samplesName = setting("capturefile", "logic channels");
    sampleBytes = readSampleBytes(setting("unitsize", "logic channels"));
    hertz = readRate(setting("samplerate", "sample rate"));
    for (int channel = 0; channel < sampleBytes * Byte.SIZE; channel++) {
      String label = metadata.get("probe" + (channel + 1));
      if (label != null) {
        signals.add(Signal.channel(channel, label));
      }
    }
  }

  @Override
  public String positionName() {
    return "sample";
  }

  @Override
  public Location locate(long place) {
    return new Location.AtSample(name, place);
  }

  @Override
  List<Signal> signals() {
    return signals;
  }

  @Override
  PinTrace trace(List<Probe> probes) {
    return new SampleTrace(probes);
  }

  /** Whether any samples came before it. */
  private boolean readMetadata() throws IOException {
    boolean passedSamples = false;
    for (String entry = nextEntry(); !"metadata".equals(entry); entry = nextEntry()) {
      if (entry == null) {
        throw error(
            "this archive has no \"metadata\", so it is no sigrok session; export the capture as VCD"
                + " or, from Saleae Logic, as CSV");
      }
      passedSamples |= !entry.equals("version");
      skipEntry();
    }
    int length = fill(0);
    if (length >= MOST_METADATA_BYTES) {
      throw error("the session's metadata is larger than the limit of 64 kB");
    }
    for (String line : new String(buffer, 0, length, UTF_8).lines().toList()) {
      int equals = line.indexOf('=');
      if (equals > 0) {
        metadata.putIfAbsent(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
      }
    }
    return passedSamples;
  }

  private void rewind(BufferedInputStream packed) {
    try {
      packed.reset();
    } catch (IOException e) {
      throw error(
          "the session's metadata comes after more than the limit of "
              + MOST_MEGABYTES_BEFORE_METADATA
              + " MB; save it again with \"sigrok-cli -i FILE -o NEW.sr\"");
    }
    zip = new ZipInputStream(packed, ISO_8859_1);
    unpacked = 0;
  }

  private String setting(String key, String meaning) {
    String value = metadata.get(key);
    if (value == null) {
      throw error("the session has no " + meaning + ": its metadata lacks \"" + key + "\"");
    }
    return value;
  }

  private int readSampleBytes(String text) {
    int bytes = text.matches("\\d{1,2}") ? Integer.parseInt(text) : 0;
    if (bytes < 1 || bytes > MOST_BYTES_IN_SAMPLE) {
      throw error("the session's unitsize must be from 1 to " + MOST_BYTES_IN_SAMPLE + " bytes");
    }
    return bytes;
  }

  private double readRate(String text) {
    Matcher rate = RATE.matcher(text);
    double value = 0;
    if (rate.matches()) {
      String prefix = rate.group(2);
      int thousands = prefix.isEmpty() ? 0 : 1 + "kmgKMG".indexOf(prefix) % 3;
      value = Double.parseDouble(rate.group(1) + "e" + 3 * thousands);
    }
    if (value < 1e3 || value > 1e12) {
      throw error("the session's sample rate must be from 1 kHz to 1000 GHz, as in \"24 MHz\"");
    }
    return value;
  }

  private @Nullable String nextEntry() throws IOException {
    try {
      ZipEntry entry = zip.getNextEntry();
      checkSize(unpacked + (entry == null ? 0 : entry.getSize()));
      return entry == null ? null : entry.getName();
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private void skipEntry() throws IOException {
    int length;
    do {
      length = fill(0);
    } while (length > 0);
  }

  /** Unpacks more of the current entry into the buffer from an index on, and gives how much. */
  private int fill(int from) throws IOException {
    try {
      int length = zip.readNBytes(buffer, from, buffer.length - from);
      unpacked += length;
      checkSize(unpacked);
      return length;
    } catch (ZipException | EOFException e) {
      throw damaged();
    }
  }

  private void checkSize(long bytes) {
    if (bytes > (long) MOST_GIGABYTES << 30) {
      throw error(
          "the session unpacks to more than the limit of "
              + MOST_GIGABYTES
              + " GB; save a part of it, or export it as VCD");
    }
  }

  private BadInputException damaged() {
    return error("the session's archive is damaged or cut off");
  }

  private BadInputException error(String message) {
    return new BadInputException(new Location.WholeFile(name), message);
  }

  /** The samples in which a probed channel changes. The place of each is its number. */
  private final class SampleTrace extends PinTrace {
    /** For each byte of a sample and each value of that byte, the levels that it gives. */
    private final int[][] levelsOfByte = new int[sampleBytes][256];

    private int chunks;
    private int at;
    private int limit;
    private long samples;

    SampleTrace(List<Probe> probes) {
      for (Probe probe : probes) {
        int channel = Integer.parseInt(probe.bit().code());
        for (int value = 0; value < 256; value++) {
          levelsOfByte[channel / Byte.SIZE][value] |=
              (value >> channel % Byte.SIZE & 1) * probe.mask();
        }
      }
    }

    @Override
    public boolean next() throws IOException {
      while (at + sampleBytes <= limit || refill()) {
        int now = 0;
        for (int i = 0; i < sampleBytes; i++) {
          now |= levelsOfByte[i][buffer[at + i] & 0xFF];
        }
        long sample = samples;
        passEqualSamples();
        if (now != levels || sample == 0) {
          levels = now;
          moveTo(sample);
          return true;
        }
      }
      moveTo(samples);
      return false;
    }

    @Override
    protected long uncertaintyOf(long intervalNanos) {
      double period = 1e9 / hertz;
      return period == Math.rint(period) ? (long) period : (long) period + 2;
    }

    private void moveTo(long sample) {
      place = sample;
      nanos = Math.round(sample * (1e9 / hertz));
    }

    /** Nearly all samples equal the one before, so they are compared in bulk. */
    private void passEqualSamples() {
      int equalBytes =
          Arrays.mismatch(buffer, at, limit - sampleBytes, buffer, at + sampleBytes, limit);
      int count = 1 + (equalBytes < 0 ? limit - sampleBytes - at : equalBytes) / sampleBytes;
      at += count * sampleBytes;
      samples += count;
    }

    /** Whether there is another whole sample. */
    private boolean refill() throws IOException {
      System.arraycopy(buffer, at, buffer, 0, limit - at);
      limit -= at;
      at = 0;
      while (limit < sampleBytes) {
        int length = chunks == 0 ? 0 : fill(limit);
        limit += length;
        if (length == 0 && !openNextChunk()) {
          return false;
        }
      }
      return true;
    }

    private boolean openNextChunk() throws IOException {
      for (String entry = nextEntry(); entry != null; entry = nextEntry()) {
        if (entry.equals(chunks == 0 ? samplesName : "") || entry.equals(chunkName(chunks + 1))) {
          chunks++;
          return true;
        } else if (entry.startsWith(samplesName + "-")) {
          throw error(
              "the session's chunk "
                  + chunkName(chunks + 1)
                  + " is missing or out of order; save it again with \"sigrok-cli -i FILE -o NEW.sr\"");
        }
        skipEntry();
      }
      return false;
    }

    private String chunkName(int number) {
      return samplesName + "-" + number;
    }
  }
}
