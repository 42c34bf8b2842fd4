package lcdc.diagnostic;

/** A place in the user's input. Its {@code toString} is the prefix of a message. */
public sealed interface Location {
  String file();

  /** A whole file, or an option of the command line. */
  record WholeFile(String file) implements Location {
    @Override
    public String toString() {
      return file;
    }
  }

  /** A character of a text file. Lines and columns count from 1, columns in code points. */
  record InText(String file, int line, int column, String sourceLine) implements Location {
    @Override
    public String toString() {
      return file + ":" + line + ":" + column;
    }
  }

  /** A line of a text file that is too large to keep, counted from 1. */
  record AtLine(String file, long line) implements Location {
    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  /** A sample of a logic analyser's recording, counted from 0. */
  record AtSample(String file, long sample) implements Location {
    @Override
    public String toString() {
      return file + ": sample " + sample;
    }
  }

  /** A byte of a binary file, counted from 0. */
  record AtOffset(String file, long offset) implements Location {
    @Override
    public String toString() {
      return file + ": offset " + offset;
    }
  }
}
