package lcdc.command.completion;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;

/** What a shell offers as the value of an argument: fixed words, names from the disk, or both. */
record Offer(List<String> words, OnDisk names) {
  /** The kinds of names on the disk. */
  enum OnDisk {
    NONE,
    FILES,
    FOLDERS
  }

  private static final List<String> FILE_LABELS =
      List.of("FILE", "IMAGE", "LAYOUT", "ROM", "SOURCE");

  /** The label that help shows for a value says whether it is a file. */
  static Offer of(ArgSpec argument) {
    List<String> words = new ArrayList<>();
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(words::add);
    }
    String label = argument.paramLabel();
    if (label.equals("DIR")) {
      return new Offer(words, OnDisk.FOLDERS);
    }
    return new Offer(words, FILE_LABELS.contains(label) ? OnDisk.FILES : OnDisk.NONE);
  }
}
