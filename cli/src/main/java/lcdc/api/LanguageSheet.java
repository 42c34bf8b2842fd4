package lcdc.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** The rows of each place. A message may have more pages in one language than in another. */
  private final Map<String, List<List<Optional<SheetItem>>>> places = new LinkedHashMap<>();

  private final Previewer previewer;
  private final PreviewFormat format;

  LanguageSheet(
      Editions layout,
      PreviewRequest request,
      PreviewFormat format,
      Diagnostics diagnostics,
      Progress progress) {
    List<Edition> editions = new ArrayList<>();
    layout.forEach(true, editions::add);
    diagnostics.throwIfErrors();
    this.format = format;
    if (format == PreviewFormat.GIF) {
      diagnostics.note(
          null,
          "with --language all, a GIF is a still sheet; for an animation or a film, name one language");
    }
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
    previewer =
        request.previewer(requireNonNull(display), glyphNames, LivePreview.SHEET_SCALE, progress);
  }

  Writable asOne() {
    List<List<Optional<SheetItem>>> rows = places.values().stream().flatMap(List::stream).toList();
    return out -> previewer.writeRows(rows, format, out);
  }

  /** A file for each place. */
  Map<String, Writable> asFiles() {
    FileNamer namer = new FileNamer();
    Map<String, Writable> files = new LinkedHashMap<>();
    places.forEach(
        (name, rows) ->
            files.put(
                namer.next(name, format.extension()),
                out -> previewer.writeRows(rows, format, out)));
    return files;
  }

  private void add(Map<String, List<SheetItem>> stills, String language, int column, int columns) {
    for (Map.Entry<String, List<SheetItem>> place : stills.entrySet()) {
      List<List<Optional<SheetItem>>> rows =
          places.computeIfAbsent(place.getKey(), unused -> new ArrayList<>());
      List<SheetItem> items = place.getValue();
      while (rows.size() < items.size()) {
        rows.add(new ArrayList<>(Collections.nCopies(columns, Optional.empty())));
      }
      for (int row = 0; row < items.size(); row++) {
        String label = items.get(row).label() + " (" + language + ")";
        rows.get(row).set(column, Optional.of(new SheetItem(label, items.get(row).glass())));
      }
    }
  }
}
