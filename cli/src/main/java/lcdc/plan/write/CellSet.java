package lcdc.plan.write;

/** A set of memory cells. A cell is a DDRAM index, or {@link #CGRAM} plus a CGRAM address. */
record CellSet(long low, long high, long cgram) {
  static final int CGRAM = 2 * Long.SIZE;

  /** One past the last cell, and what a search gives when it finds nothing. */
  static final int LIMIT = 3 * Long.SIZE;

  static final CellSet EMPTY = new CellSet(0, 0, 0);
  static final CellSet ALL_CGRAM = new CellSet(0, 0, -1L);

  /** Collects cells one at a time. */
  static final class Builder {
    private final long[] words = new long[3];

    void add(int cell) {
      words[cell >> 6] |= 1L << cell;
    }

    CellSet build() {
      return new CellSet(words[0], words[1], words[2]);
    }
  }

  static CellSet range(int from, int to) {
    return EMPTY.withRange(from, to);
  }

  CellSet withRange(int from, int to) {
    return new CellSet(
        low | (below(to) & ~below(from)),
        high | (below(to - Long.SIZE) & ~below(from - Long.SIZE)),
        cgram | (below(to - CGRAM) & ~below(from - CGRAM)));
  }

  CellSet with(int cell) {
    return withRange(cell, cell + 1);
  }

  CellSet or(CellSet other) {
    return new CellSet(low | other.low, high | other.high, cgram | other.cgram);
  }

  CellSet and(CellSet other) {
    return new CellSet(low & other.low, high & other.high, cgram & other.cgram);
  }

  CellSet minus(CellSet other) {
    return new CellSet(low & ~other.low, high & ~other.high, cgram & ~other.cgram);
  }

  boolean contains(int cell) {
    return cell >= 0 && cell < LIMIT && (word(cell >> 6) >>> cell & 1) != 0;
  }

  boolean isEmpty() {
    return (low | high | cgram) == 0;
  }

  int size() {
    return Long.bitCount(low) + Long.bitCount(high) + Long.bitCount(cgram);
  }

  /** How many stretches of neighbouring cells there are. */
  int stretches() {
    return Long.bitCount(low & ~(low << 1))
        + Long.bitCount(high & ~(high << 1 | low >>> 63))
        + Long.bitCount(cgram & ~(cgram << 1));
  }

  /** The first and the last cell of each stretch. */
  CellSet ends() {
    return new CellSet(
        low & ~(low << 1 & (low >>> 1 | high << 63)),
        high & ~((high << 1 | low >>> 63) & high >>> 1),
        cgram & ~(cgram << 1 & cgram >>> 1));
  }

  /** The first member from a cell on. */
  int next(int from) {
    return scan(from, 0);
  }

  /** The first cell from one on that is no member. */
  int nextAbsent(int from) {
    return scan(from, -1L);
  }

  private int scan(int from, long flip) {
    long wanted = -1L << from;
    for (int index = from >> 6; index < 3; index++) {
      long found = (word(index) ^ flip) & wanted;
      if (found != 0) {
        return index * Long.SIZE + Long.numberOfTrailingZeros(found);
      }
      wanted = -1L;
    }
    return LIMIT;
  }

  private long word(int index) {
    return index == 0 ? low : index == 1 ? high : cgram;
  }

  private static long below(int bit) {
    return bit <= 0 ? 0 : bit >= Long.SIZE ? -1L : (1L << bit) - 1;
  }
}
