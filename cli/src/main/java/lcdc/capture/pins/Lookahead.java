package lcdc.capture.pins;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import lcdc.diagnostic.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The first changes of a trace, kept so that several readings can be tried before one is played.
 */
public final class Lookahead {
  private static final int LENGTH = 1 << 16;

  private record LevelChange(long nanos, long place, int levels) {}

  private final PinTrace source;
  private final List<LevelChange> changes = new ArrayList<>();
  private @Nullable BadInputException damage;

  public Lookahead(PinTrace source) throws IOException {
    this.source = source;
    try {
      while (changes.size() < LENGTH && source.next()) {
        changes.add(new LevelChange(source.nanos, source.place, source.levels));
      }
    } catch (BadInputException e) {
      damage = e;
    }
  }

  /** The changes that were kept, with their levels put on the pins as a reading has them. */
  public PinTrace head(IntUnaryOperator reading) {
    return new Rereading(reading, false);
  }

  /** The same, and then the rest of the source. This can be read once. */
  public PinTrace whole(IntUnaryOperator reading) {
    return new Rereading(reading, true);
  }

  private final class Rereading extends PinTrace {
    private final IntUnaryOperator reading;
    private final boolean goesOn;
    private int taken;

    Rereading(IntUnaryOperator reading, boolean goesOn) {
      this.reading = reading;
      this.goesOn = goesOn;
    }

    @Override
    public boolean next() throws IOException {
      if (taken < changes.size()) {
        LevelChange change = changes.get(taken++);
        moveTo(change.nanos(), change.place(), change.levels());
        return true;
      } else if (!goesOn) {
        return false;
      } else if (damage != null) {
        throw damage;
      }
      boolean hasMore = changes.size() == LENGTH && source.next();
      moveTo(source.nanos, source.place, source.levels);
      return hasMore;
    }

    @Override
    protected long uncertaintyOf(long intervalNanos) {
      return source.uncertaintyOf(intervalNanos);
    }

    private void moveTo(long time, long where, int unread) {
      nanos = time;
      place = where;
      levels = reading.applyAsInt(unread);
    }
  }
}
