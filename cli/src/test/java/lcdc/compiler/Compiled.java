package lcdc.compiler;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.SourceText;
import lcdc.layout.LayoutOptions;
import lcdc.layout.Reading;
import lcdc.plan.Goal;
import lcdc.screen.Layout;
import lcdc.stream.BinaryFormat;

/** The streams of a header, by their labels. */
record Compiled(Layout layout, List<CompiledStream> streams) {
  /** Defines g0 to g2, which differ from each other in every row. */
  static final String GLYPHS =
      IntStream.range(0, 3)
          .mapToObj(i -> "  g" + i + ": [" + ((i + 1) + ", ").repeat(7) + (31 - i) + "]\n")
          .collect(Collectors.joining("", "glyphs:\n", ""));

  static Compiled of(String yaml) {
    return of(yaml, Goal.DEFAULT);
  }

  static Compiled of(String yaml, Goal goal) {
    Layout layout = layoutOf(yaml);
    return new Compiled(
        layout, new LayoutCompiler(layout, goal, Progress.SILENT).program().streams());
  }

  CompiledStream get(String label) {
    return streams.stream().filter(s -> s.role().label().equals(label)).findFirst().orElseThrow();
  }

  String hex(String label) {
    return HexFormat.ofDelimiter(" ").formatHex(BinaryFormat.encode(get(label).stream()));
  }

  static Layout layoutOf(String yaml) {
    return Reading.layoutOf(SourceText.of("ui.yaml", yaml), Path.of(""), LayoutOptions.NONE);
  }
}
