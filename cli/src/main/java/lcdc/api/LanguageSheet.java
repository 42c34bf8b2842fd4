package lcdc.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.layout.Editions;
import lcdc.layout.Editions.Edition;
import lcdc.layout.LayoutReader;
import lcdc.output.text.Writable;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;
import lcdc.preview.Previewer.SheetItem;
import lcdc.screen.Layout;

/** A preview with a column for each language, and a row for each place, page and menu item. */
final class LanguageSheet {
  private static final int USUAL_SCALE = Previewer.USUAL_SCALE / 2;

  /** The rows of each place. A message may have more pages in one language than in another. */
  private final Map<String, List<List<Optional<SheetItem>>>> places = new LinkedHashMap<>();

  private final Previewer previewer;

  LanguageSheet(
      Editions layout, PreviewRequest request, Diagnostics diagnostics, Progress progress) {
    List<Edition> editions = new ArrayList<>();
    layout.forEach(true, editions::add);
    diagnostics.throwIfErrors();
    Map<Glyph, String> glyphNames = new HashMap<>();
    Display display = null;
    for (int column = 0; column < editions.size(); column++) {
      Edition edition = editions.get(column);
      Map<String, List<SheetItem>> stills;
      if (edition.layout() instanceof LayoutReader.Result.Live live) {
        stills = new LivePreview(live.layout(), request, diagnostics, progress).stills();
        glyphNames.putAll(live.layout().glyphNames());
        display = live.layout().display();
      } else {
        Layout screens = Compilation.screensOf(edition.layout());
        stills = new LayoutPreview(screens, request, diagnostics, progress).stills();
        glyphNames.putAll(screens.glyphNames());
        display = screens.display();
      }
      add(stills, edition.language(), column, editions.size());
    }
    previewer = request.previewer(requireNonNull(display), glyphNames, USUAL_SCALE, progress);
  }

  Writable asOne(PreviewFormat format) {
    List<List<Optional<SheetItem>>> rows = places.values().stream().flatMap(List::stream).toList();
    return out -> previewer.writeRows(rows, format, out);
  }

  /** A file for each place. */
  Map<String, Writable> asFiles(PreviewFormat format) {
    Set<String> taken = new HashSet<>();
    Map<String, Writable> files = new LinkedHashMap<>();
    places.forEach(
        (name, rows) ->
            files.put(
                LayoutPreview.fileName(name, format.extension(), taken),
                out -> previewer.writeRows(rows, format, out)));
    return files;
  }

  private void add(Map<String, List<SheetItem>> stills, String language, int column, int columns) {
    stills.forEach(
        (place, items) -> {
          List<List<Optional<SheetItem>>> rows =
              places.computeIfAbsent(place, unused -> new ArrayList<>());
          for (int row = 0; row < items.size(); row++) {
            if (row == rows.size()) {
              rows.add(new ArrayList<>(Collections.nCopies(columns, Optional.empty())));
            }
            SheetItem item = items.get(row);
            rows.get(row)
                .set(
                    column,
                    Optional.of(new SheetItem(item.label() + " (" + language + ")", item.glass())));
          }
        });
  }
}
