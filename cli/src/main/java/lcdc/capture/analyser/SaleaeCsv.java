package lcdc.capture.analyser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lcdc.capture.analyser.Signal.Reference;
import lcdc.capture.pins.PinTrace;
import lcdc.diagnostic.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Saleae Logic's export of raw data: a line of headings, and then a line for each change, with the
 * time in seconds and each channel's level. It is still read after a spreadsheet has saved it.
 */
final class SaleaeCsv extends Recording {
  private static final int LONGEST_LINE = 1 << 16;
  private static final int MOST_QUOTED = 30;
  private static final long LATEST_SECONDS = 100_000_000;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final Set<String> TIME_HEADINGS = Set.of("times", "time");

  /** Columns in the tables of Logic's protocol analyzers, which hold no levels. */
  private static final Set<String> DECODED_HEADINGS = Set.of("packetid", "starttime", "value");

  private final InputStream in;
  private final List<Signal> signals = new ArrayList<>();
  private final byte[] buffer = new byte[2 * LONGEST_LINE];
  private final char separator;
  private int limit;
  private long line;
  private int lineEnd = -1;

  /** Where the line's next cell starts. */
  private int at;

  private int cellStart;
  private int cellEnd;

  SaleaeCsv(String name, InputStream in) throws IOException {
    super(name);
    this.in = in;
    String text = nextLine() ? new String(buffer, at, lineEnd - at, UTF_8) : "";
    separator = (char) text.chars().filter(c -> ",;\t".indexOf(c) >= 0).findFirst().orElse(',');
    List<String> headings = new ArrayList<>();
    while (nextCell()) {
      headings.add(cell().replace("\"\"", "\""));
    }
    checkHeadings(headings.stream().map(Reference::squashed).toList());
    for (int column = 1; column < headings.size(); column++) {
      signals.add(Signal.channel(column - 1, headings.get(column)));
    }
  }

  @Override
  List<Signal> signals() {
    return signals;
  }

  @Override
  PinTrace trace(List<Probe> probes) {
    return new RowTrace(probes);
  }

  private void checkHeadings(List<String> headings) {
    if (headings.stream().anyMatch(DECODED_HEADINGS::contains)) {
      throw error("this is a protocol analyzer's table, which has no levels; export the raw data");
    } else if (headings.isEmpty() || !TIME_HEADINGS.contains(headings.get(0))) {
      throw error(
          "the first heading must be \"Time [s]\", as in Saleae Logic's export; from sigrok, give"
              + " the .sr file itself");
    } else if (headings.lastIndexOf(headings.get(0)) > 0) {
      throw error("each channel has its own times here; export one column of times for all");
    }
  }

  /** Moves to the next line that is not blank, if there is one. */
  private boolean nextLine() throws IOException {
    do {
      at = Math.min(lineEnd + 1, limit);
      lineEnd = at;
      do {
        while (lineEnd < limit && buffer[lineEnd] != '\n') {
          lineEnd++;
        }
      } while (lineEnd == limit && refill());
      if (at == limit) {
        return false;
      }
      line++;
      while (at < lineEnd && isSpace(buffer[at])) {
        at++;
      }
    } while (at == lineEnd);
    return true;
  }

  /** Reads on, keeping the part of a line that has been seen. */
  private boolean refill() throws IOException {
    if (limit - at > LONGEST_LINE) {
      line++;
      throw error("this line is longer than the limit of 64 kB; is this a CSV file?");
    }
    System.arraycopy(buffer, at, buffer, 0, limit - at);
    lineEnd = limit - at;
    at = 0;
    limit = lineEnd + in.readNBytes(buffer, lineEnd, buffer.length - lineEnd);
    return limit > lineEnd;
  }

  /** Moves to the line's next cell, less any spaces and quotes around it. */
  private boolean nextCell() {
    if (at > lineEnd) {
      return false;
    }
    cellStart = at;
    boolean inQuotes = false;
    while (at < lineEnd && (inQuotes || buffer[at] != separator)) {
      inQuotes ^= buffer[at++] == '"';
    }
    cellEnd = at++;
    while (cellStart < cellEnd && isSpace(buffer[cellStart])) {
      cellStart++;
    }
    while (cellStart < cellEnd && isSpace(buffer[cellEnd - 1])) {
      cellEnd--;
    }
    if (cellEnd - cellStart >= 2 && buffer[cellStart] == '"' && buffer[cellEnd - 1] == '"') {
      cellStart++;
      cellEnd--;
    }
    return true;
  }

  private String cell() {
    return new String(buffer, cellStart, cellEnd - cellStart, UTF_8);
  }

  private String quotedCell() {
    String cell = cell();
    return '"'
        + (cell.length() > MOST_QUOTED ? cell.substring(0, MOST_QUOTED) + "..." : cell)
        + '"';
  }

  private static boolean isSpace(byte value) {
    return value == ' ' || value == '\r';
  }

  private BadInputException error(String message) {
    return new BadInputException(locate(Math.max(1, line)), message);
  }

  /**
   * The lines in which a probed channel changes. Times before a trigger are negative; then all are
   * counted from the first line.
   */
  private final class RowTrace extends PinTrace {
    private final int[] masks = new int[signals.size()];
    private final SamplePeriod period = new SamplePeriod();
    private @Nullable OffsetDateTime firstDate;
    private boolean begun;
    private long origin;

    RowTrace(List<Probe> probes) {
      probes.forEach(probe -> masks[Integer.parseInt(probe.bit().code())] |= probe.mask());
    }

    @Override
    public boolean next() throws IOException {
      while (nextLine()) {
        boolean isFirst = !begun;
        nextCell();
        moveTo(readTime());
        int before = levels;
        levels = readLevels();
        if (levels != before || isFirst) {
          place = line;
          return true;
        }
      }
      return false;
    }

    @Override
    protected long uncertaintyOf(long intervalNanos) {
      return period.uncertaintyOf(intervalNanos);
    }

    private void moveTo(long time) {
      origin = begun ? origin : Math.min(0, time);
      begun = true;
      if (time - origin < nanos) {
        throw error("time goes back to " + quotedCell() + "; the file is damaged or cut off");
      }
      nanos = time - origin;
      period.follow(nanos);
    }

    /** A channel keeps its level while it is X, which marks a gap in the recording. */
    private int readLevels() {
      int now = levels;
      for (int channel = 0; channel < masks.length; channel++) {
        if (!nextCell()) {
          throw error("this line has fewer cells than there are headings; is the file cut off?");
        }
        int level = cellEnd - cellStart == 1 ? buffer[cellStart] : 0;
        if (level == '0' || level == '1') {
          now = level == '1' ? now | masks[channel] : now & ~masks[channel];
        } else if (masks[channel] != 0 && level != 'X' && level != 'x') {
          throw error(quotedCell() + " is no level, which is 0, 1 or X; export digital channels");
        }
      }
      return now;
    }

    /** Plain decimals are read in place, as there are millions. */
    private long readTime() {
      boolean isNegative = cellStart < cellEnd && buffer[cellStart] == '-';
      long seconds = 0;
      long fraction = 0;
      long digitWorth = 0;
      boolean hasPoint = false;
      boolean hasDigit = false;
      for (int i = cellStart + (isNegative ? 1 : 0); i < cellEnd; i++) {
        int digit = buffer[i] - '0';
        if (!hasPoint && (buffer[i] == '.' || buffer[i] == ',')) {
          hasPoint = true;
          digitWorth = NANOS_PER_SECOND;
        } else if (digit < 0 || digit > 9 || seconds > LATEST_SECONDS / 10) {
          return readUnusualTime();
        } else {
          hasDigit = true;
          digitWorth /= 10;
          fraction += digit * digitWorth;
          seconds = hasPoint ? seconds : 10 * seconds + digit;
        }
      }
      long time = seconds * NANOS_PER_SECOND + fraction;
      return !hasDigit ? readUnusualTime() : isNegative ? -time : time;
    }

    /** A spreadsheet's 1.5E-06, or the ISO 8601 time stamp that Logic 2 can write. */
    private long readUnusualTime() {
      String text = cell();
      try {
        double seconds;
        if (text.contains("T")) {
          OffsetDateTime date = OffsetDateTime.parse(text);
          firstDate = firstDate == null ? date : firstDate;
          Duration since = Duration.between(firstDate, date);
          seconds = since.getSeconds() + since.getNano() / 1e9;
        } else {
          seconds = Double.parseDouble(text.replace(',', '.'));
        }
        if (Math.abs(seconds) <= LATEST_SECONDS) {
          return Math.round(seconds * 1e9);
        }
      } catch (NumberFormatException | DateTimeException e) {
        throw error(quotedCell() + " is no time in seconds; the file is damaged here");
      }
      throw error("the time " + quotedCell() + " is too large; is the file damaged?");
    }
  }
}
