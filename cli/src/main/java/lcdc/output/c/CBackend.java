package lcdc.output.c;

import static lcdc.output.c.CSource.comment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdc.compiler.CompiledStream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.backend.Backend.Printer;
import lcdc.output.c.CTemplate.PublicFunction;
import lcdc.output.program.Captions;
import lcdc.output.program.LoweredField;
import lcdc.output.program.LoweredProgram;
import lcdc.output.program.LoweredProgram.LoweredStream;
import lcdc.output.program.NameCheck;
import lcdc.output.program.SourceNames;
import lcdc.output.text.Writable;
import org.jspecify.annotations.Nullable;

/** Writes a program and its runtime for C99 and C++11: one header, or a header and a C file. */
public final class CBackend implements Printer.OfProgram {
  /** A longer list would hide the rest of the summary. */
  private static final int MOST_LISTED = 24;

  private static final int WIDEST_COLUMN = 40;

  @Override
  public List<OutputFile> print(
      LoweredProgram program, PrintOptions options, Diagnostics diagnostics) {
    SourceNames names = NameCheck.names(program, options.prefix(), diagnostics);
    boolean split = options.split();
    String guard = names.internalConstant("h");
    CSource out = new CSource(split);
    CRuntime runtime = new CRuntime(program, names, out);
    out.toHeader("\n#ifndef " + guard + "\n#define " + guard);
    runtime.writeTypes();
    if (split) {
      out.toHeader("\n#ifdef __cplusplus\nextern \"C\" {\n#endif");
    }
    CLive live = program.live() == null ? null : new CLive(program.live(), names, out);
    new CData(program, names, out, diagnostics).write();
    runtime.writeDisplay();
    if (live != null) {
      live.writeData(diagnostics);
    }
    runtime.writeFunctions();
    if (live != null) {
      live.writeFunctions();
    }
    if (split) {
      out.toHeader("\n#ifdef __cplusplus\n}\n#endif");
    }
    runtime.writeArduinoOverloads();
    out.toHeader("\n#endif");
    Writable header =
        Writable.of(opening(summary(program, names, live, out.functions()))).then(out.header());
    return split
        ? pair(options.fileName(), header, opening(program.captions().ofFile()), out)
        : List.of(new OutputFile(options.fileName(), header));
  }

  /** The name that the user gave is the header's, unless it is that of a C or C++ source. */
  private static List<OutputFile> pair(String name, Writable header, String opening, CSource out) {
    int folder = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
    int dot = name.lastIndexOf('.') > folder ? name.lastIndexOf('.') : name.length();
    boolean isSource =
        Set.of(".c", ".cc", ".cpp", ".cxx").contains(name.substring(dot).toLowerCase(Locale.ROOT));
    String headerName = isSource ? name.substring(0, dot) + ".h" : name;
    String included = headerName.substring(folder);
    if (included.contains("??") || included.chars().anyMatch(c -> c == '"' || c < ' ')) {
      throw new BadInputException(
          new Location.WholeFile(name), "C cannot #include a file of this name; choose another");
    }
    return List.of(
        new OutputFile(headerName, header),
        new OutputFile(
            isSource ? name : name.substring(0, dot) + ".c",
            Writable.of(opening + "\n#include \"" + included + "\"\n").then(out.implementation())));
  }

  private static String opening(List<String> lines) {
    return comment(lines).stripLeading() + "\n";
  }

  private static List<String> summary(
      LoweredProgram program,
      SourceNames names,
      @Nullable CLive live,
      List<PublicFunction> functions) {
    Map<String, String> calls = new LinkedHashMap<>();
    for (PublicFunction function : functions) {
      if (!function.comment().isEmpty()) {
        String call = function.name() + "(" + String.join(", ", function.parameterNames()) + ")";
        calls.put(call, function.firstSentence());
      }
    }
    Map<String, String> streams = new LinkedHashMap<>();
    for (LoweredStream stream : program.streams()) {
      // A live runtime loads the glyphs itself, so its setup is empty.
      if (live == null || stream.role() != CompiledStream.Fixed.SETUP) {
        streams.put(names.stream(stream.role()), Captions.titleOf(stream.role()));
      }
    }
    Map<String, String> fields = new LinkedHashMap<>();
    for (LoweredField field : program.fields()) {
      fields.put(names.field(field), Captions.placeOf(field) + ", width " + field.width());
    }
    List<String> lines = new ArrayList<>(program.captions().ofFile());
    list(
        "Values, in a " + names.prefix() + "_state",
        live == null ? Map.of() : live.summary(),
        lines);
    list("Streams", streams, lines);
    list("Fields", fields, lines);
    list("Functions", calls, lines);
    return lines;
  }

  private static void list(String heading, Map<String, String> entries, List<String> lines) {
    if (entries.isEmpty()) {
      return;
    }
    List<String> listed = entries.keySet().stream().limit(MOST_LISTED).toList();
    int width = Math.min(WIDEST_COLUMN, listed.stream().mapToInt(String::length).max().orElse(0));
    lines.addAll(List.of("", heading));
    for (String name : listed) {
      lines.add(
          "  " + name + " ".repeat(Math.max(0, width - name.length()) + 2) + entries.get(name));
    }
    if (entries.size() > listed.size()) {
      lines.add("  and " + (entries.size() - listed.size()) + " more below");
    }
  }
}
