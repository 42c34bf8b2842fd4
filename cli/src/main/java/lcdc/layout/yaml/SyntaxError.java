package lcdc.layout.yaml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostic;
import lcdc.layout.yaml.Document.Indentation;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** A place where the parser gave up: what to tell the user, and how to get the parser past it. */
final class SyntaxError {
  private final Document document;
  private final String problem;
  private final String context;
  private final int offset;
  private final int contextOffset;
  private final @Nullable Scalar lastScalar;
  private final int lastIndent;

  /** The parser gives some of its errors no place; those are where it stopped reading. */
  SyntaxError(Document document, IOException failure, int stoppedAt, TreeBuilder builder) {
    MarkedYAMLException marked = failure.getCause() instanceof MarkedYAMLException e ? e : null;
    Mark opening = marked == null ? null : marked.getContextMark();
    this.document = document;
    this.problem = marked == null ? "unexpected character" : marked.getProblem();
    this.context = marked == null ? "" : Objects.toString(marked.getContext(), "");
    this.offset = marked == null ? stoppedAt : marked.getProblemMark().getIndex();
    this.contextOffset = opening == null ? offset : opening.getIndex();
    this.lastScalar = builder.lastScalar();
    this.lastIndent = builder.lastIndent();
  }

  /**
   * A guess at the mistake. It is right if the parser then gets beyond {@code end}.
   *
   * @param otherwise the error if it is not
   */
  record Repair(Diagnostic error, int end, Diagnostic otherwise) {}

  int offset() {
    return offset;
  }

  /** Hides the likeliest mistake from the parser. */
  Optional<Repair> repair(MaskingReader reader, Set<String> keywords) {
    if (Indentation.notOfSpaces(document, offset).isPresent()) {
      return Optional.empty();
    }
    Optional<Indentation.RowLeftOut> row = rowOutsideBlock();
    if (row.isPresent()) {
      reader.mask(row.get().margin(), row.get().margin() + 1);
      return Optional.of(new Repair(row.get().error(), document.lineEnd(offset), explain()));
    }
    Optional<UnquotedValues.Found> array = PastedArray.around(document, offset);
    if (array.isPresent() && !reader.hasMask(array.get().start(), array.get().end())) {
      return Optional.of(maskAll(List.of(array.get()), reader));
    }
    for (int suspect : suspectLines()) {
      List<UnquotedValues.Found> values = UnquotedValues.inLine(document, suspect, keywords);
      if (!values.isEmpty() && !reader.hasMask(values.get(0).start(), values.get(0).end())) {
        return Optional.of(maskAll(values, reader));
      }
    }
    return Optional.empty();
  }

  /** The error when there is no repair. */
  Diagnostic explain() {
    return Indentation.notOfSpaces(document, offset)
        .or(() -> Indentation.notOfSpaces(document, contextOffset))
        .or(this::missingSpace)
        .orElseGet(this::inPlainWords);
  }

  private List<Integer> suspectLines() {
    List<Integer> suspects = new ArrayList<>();
    if (lastScalar != null
        && !lastScalar.isBlock()
        && document.lineOf(lastScalar.end) == document.lineOf(offset)) {
      suspects.add(lastScalar.start);
    }
    if (!context.startsWith("while parsing a block")) {
      suspects.add(contextOffset);
    }
    suspects.add(offset);
    if (context.startsWith("while parsing a flow")) {
      suspects.add(Math.max(0, document.lineStart(offset) - 1));
    }
    return suspects;
  }

  private Repair maskAll(List<UnquotedValues.Found> values, MaskingReader reader) {
    UnquotedValues.Found first = values.get(0);
    StringBuilder retyped = new StringBuilder();
    int end = first.start();
    for (UnquotedValues.Found value : values) {
      reader.mask(value.start(), value.end());
      retyped.append(document.text(), end, value.start()).append(value.retyped());
      end = value.end();
    }
    String cure = document.retyped(first.start(), end, retyped.toString());
    return new Repair(
        error(first.culprit(), first.reason() + "; " + cure), document.lineEnd(end), explain());
  }

  private Optional<Indentation.RowLeftOut> rowOutsideBlock() {
    if (lastScalar == null || !lastScalar.isBlock()) {
      return Optional.empty();
    }
    return Indentation.rowLeftOut(lastScalar, lastIndent)
        .filter(row -> document.lineOf(row.offset()) == document.lineOf(offset));
  }

  /** Finds {@code key:value} or {@code -item}, which YAML takes for text. */
  private Optional<Diagnostic> missingSpace() {
    boolean joined = lastScalar != null && lastScalar.end == offset && !lastScalar.isOneLine();
    int start = lastScalar != null && joined ? lastScalar.start : contextOffset;
    int sign = start;
    while (Character.isLetterOrDigit(document.at(sign))) {
      sign++;
    }
    boolean found =
        document.at(sign) == (sign > start ? ':' : '-') && !document.isBlankOrLineEnd(sign + 1);
    return found ? Optional.of(error(sign, document.spaceNeededAfter(sign))) : Optional.empty();
  }

  private Diagnostic inPlainWords() {
    if (document.text().startsWith("```", offset)) {
      return error(offset, "this is the fence of a Markdown code block; remove it and its twin");
    }
    if (context.contains("quoted scalar") && problem.startsWith("found unexpected")) {
      return error(contextOffset, "this quote is never closed");
    }
    if (context.equals("while parsing a flow mapping")) {
      return unclosed('}');
    }
    if (context.equals("while parsing a flow sequence")) {
      return unclosed(']');
    }
    if (context.equals("while parsing a flow node") && offset == document.firstInLine(offset)) {
      return error(
          offset, "a \"[\" or \"{\" before this line is not closed; close it, or put it in quotes");
    }
    if (context.equals("while scanning a simple key")) {
      return error(
          contextOffset,
          "expected \"key: value\" or \"- item\" on this line; if it is a row of text,"
              + " indent it deeper than its key");
    }
    if (problem.equals("mapping values are not allowed here")) {
      return error(
          offset,
          "a key cannot stand here; indent it like the keys beside it, and see that the line"
              + " before it has a colon and a space after its key");
    }
    if (context.startsWith("while parsing a block") && offset == document.firstInLine(offset)) {
      return error(
          offset,
          "this line does not fit the list or map that starts on line "
              + (document.lineOf(contextOffset) + 1)
              + "; indent it like the lines that it belongs with");
    }
    // The scanner may have been shown a letter in place of the character that was typed.
    String typed = document.at(offset) + "(" + (int) document.at(offset) + ")";
    return error(
        offset,
        "this is not valid YAML ("
            + problem.replace("q(113)", typed)
            + "); if it is meant as text, put it in quotes");
  }

  private Diagnostic unclosed(char closing) {
    return document.lineOf(offset) == document.lineOf(contextOffset)
        ? error(
            offset,
            "expected a comma or \"" + closing + "\" here; if this is text, put it in quotes")
        : error(
            contextOffset,
            "this \""
                + document.at(contextOffset)
                + "\" is not closed; add the \""
                + closing
                + "\" or a missing comma, or put the text in quotes");
  }

  private Diagnostic error(int at, String message) {
    return new Diagnostic(Diagnostic.Severity.ERROR, document.locate(at), message);
  }
}
