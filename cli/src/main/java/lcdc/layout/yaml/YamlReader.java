package lcdc.layout.yaml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;

/**
 * Reads a YAML file. A parser stops at its first syntax error; to find the rest in the same run,
 * each mistake is reported and then hidden from the parser, which starts again.
 */
public final class YamlReader {
  /** Bounds the time that a large file with many syntax errors takes. */
  private static final long MAX_CHARS_READ_AGAIN = TreeBuilder.MAX_CHARS;

  private final Document document;
  private final MaskingReader reader;
  private final Set<String> keywords;
  private final List<Diagnostic> syntaxErrors = new ArrayList<>();

  private YamlReader(SourceText source, Set<String> keywords) {
    this.document = new Document(source);
    this.reader = new MaskingReader(document);
    this.keywords = keywords;
  }

  /**
   * Reads the one document of a file. What is reported as wrong is {@link Unreadable} in the tree.
   *
   * @param keywords the keys that may start an item of a list, which tell {@code - center: >} from
   *     {@code - Temp: >}
   * @throws BadInputException if no tree can be made
   */
  public static Node read(SourceText source, Set<String> keywords, Diagnostics diagnostics) {
    if (source.text().length() > TreeBuilder.MAX_CHARS) {
      throw new BadInputException(
          new Location.WholeFile(source.name()), "the file is larger than 8 MB; split it");
    }
    return new YamlReader(source, keywords).readInto(diagnostics);
  }

  private Node readInto(Diagnostics diagnostics) {
    SyntaxError.Repair last = null;
    for (long charsRead = 0; ; charsRead += reader.getIndex()) {
      Diagnostics found = new Diagnostics();
      TreeBuilder builder = new TreeBuilder(document, reader, keywords, found);
      try {
        Node root = builder.build();
        withSyntaxErrors(found).forEach(diagnostics::add);
        return root;
      } catch (IOException e) {
        SyntaxError error = new SyntaxError(document, e, reader.getIndex(), builder);
        if (last != null && error.offset() <= last.end()) {
          syntaxErrors.set(syntaxErrors.size() - 1, last.otherwise());
          throw new BadInputException(withSyntaxErrors(found));
        }
        last = error.repair(reader, keywords).orElse(null);
        syntaxErrors.add(last == null ? error.explain() : last.error());
        if (last == null || charsRead > MAX_CHARS_READ_AGAIN) {
          throw new BadInputException(withSyntaxErrors(found));
        }
      }
    }
  }

  private List<Diagnostic> withSyntaxErrors(Diagnostics found) {
    List<Diagnostic> all = new ArrayList<>(syntaxErrors);
    all.addAll(found.all());
    return all;
  }
}
