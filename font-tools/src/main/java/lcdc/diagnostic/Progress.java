package lcdc.diagnostic;

/** Hears how far a long piece of work has come. It may be told very often. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  void report(String task, long done, long total);
}
