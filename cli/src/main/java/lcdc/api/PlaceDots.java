package lcdc.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.Editions;
import lcdc.layout.LayoutReader;
import lcdc.live.LiveState;
import lcdc.live.Snapshots;
import lcdc.live.Snapshots.Snapshot;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.preview.Playback;
import lcdc.preview.TextFrame;
import lcdc.preview.stored.DotsFile;
import lcdc.preview.stored.DotsFile.Picture;
import lcdc.screen.Animation;
import lcdc.screen.Field;
import lcdc.screen.Layout;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;

/**
 * All that one place can show in one language, as far as the layout decides it, for a screen test.
 *
 * @param fileName a name for its file that no other place of the layout has
 */
public record PlaceDots(String language, String fileName, Display display, DotsFile dots) {

  /** Every place, in each language that an edition has. */
  static List<PlaceDots> of(Editions.Edition edition, Progress progress) {
    if (!(edition.layout() instanceof LayoutReader.Result.Live live)) {
      return ofStreams(edition.language(), Compilation.screensOf(edition.layout()), progress);
    }
    List<PlaceDots> all = new ArrayList<>();
    LiveLayout layout = live.layout();
    for (int language = 0; language < layout.languages().size(); language++) {
      LiveState state = new LiveState(layout);
      state.setExamples();
      state.set(LiveLayout.LANGUAGE_FIELD, new Value.Whole(language));
      Snapshots snapshots = new Snapshots(layout, state);
      Set<String> taken = new HashSet<>();
      for (Place place : snapshots.places()) {
        all.add(
            of(
                layout.languages().get(language).code(),
                place.name(),
                taken,
                layout.display(),
                picturesOf(place, snapshots)));
        progress.report(
            "drawing places",
            all.size(),
            (long) layout.languages().size() * layout.places().size());
      }
    }
    return all;
  }

  private static PlaceDots of(
      String language, String place, Set<String> taken, Display display, List<Picture> pictures) {
    return new PlaceDots(
        language,
        LayoutPreview.fileName(place, DotsFile.EXTENSION, taken),
        display,
        new DotsFile(pictures));
  }

  private static List<PlaceDots> ofStreams(String language, Layout layout, Progress progress) {
    List<PlaceDots> all = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    Player player = new Player(layout);
    for (Screen screen : layout.screens()) {
      List<Picture> pictures = picturesOf(screen.name(), player.play(screen.name()), layout, false);
      addChoices(screen, layout, pictures);
      all.add(of(language, screen.name(), taken, layout.display(), pictures));
      progress.report("drawing places", all.size(), layout.screens().size());
    }
    for (Animation animation : layout.animations()) {
      String name = animation.name();
      all.add(
          of(
              language,
              name,
              taken,
              layout.display(),
              picturesOf(name, player.play(name), layout, true)));
    }
    return all;
  }

  /** Adds the screen with each choice but the example, in each field that firmware fills. */
  private static void addChoices(Screen screen, Layout layout, List<Picture> pictures) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < screen.fields().size(); i++) {
      PlacedField placed = screen.fields().get(i);
      Field field = placed.field();
      if (placed.value() != null
          || !(field.content() instanceof Field.Choices choices)
          || !seen.add(field.name())) {
        continue;
      }
      for (int choice = 0; choice < choices.texts().size(); choice++) {
        Grid<Symbol> cells = Grid.ofRow(choices.texts().get(choice));
        if (!cells.equals(field.example())) {
          List<PlacedField> fields = new ArrayList<>(screen.fields());
          fields.set(i, new PlacedField(field, placed.row(), placed.column(), cells));
          Screen chosen =
              new Screen(screen.name(), screen.cells(), fields, screen.cursor(), screen.location());
          Layout alone =
              new Layout(
                  layout.display(),
                  List.of(chosen),
                  List.of(),
                  List.of(),
                  Map.of(),
                  layout.glyphNames());
          String label = screen.name() + " (" + field.name() + "=" + choice + ")";
          pictures.addAll(picturesOf(label, new Player(alone).play(screen.name()), layout, false));
        }
      }
    }
  }

  private static List<Picture> picturesOf(Place place, Snapshots snapshots) {
    if (place.body() instanceof Place.Frames) {
      Layout alone = snapshots.layoutOf(List.of(place));
      return picturesOf(place.name(), new Player(alone).play(place.name()), alone, true);
    }
    List<Picture> pictures = new ArrayList<>();
    for (Snapshot snapshot : snapshots.variantsOf(place)) {
      Layout alone = snapshots.layoutOf(snapshot.screen());
      pictures.addAll(
          picturesOf(snapshot.label(), new Player(alone).play(place.name()), alone, false));
    }
    return pictures;
  }

  private static List<Picture> picturesOf(
      String label, Playback playback, Layout layout, boolean moves) {
    TextFrame text = new TextFrame(layout.display().rom(), layout.glyphNames());
    List<Picture> pictures = new ArrayList<>();
    playback.play(
        (number, glass, nanos) -> {
          String end =
              playback.loops() && number == playback.frames() - 1
                  ? ", then again from the start"
                  : "";
          List<String> facts =
              moves
                  ? List.of("held for " + TimeUnit.NANOSECONDS.toMillis(nanos) + " ms" + end)
                  : List.of();
          pictures.add(
              Picture.of(
                  label + (moves ? ", frame " + number : ""), glass, text.draw(glass), facts));
        });
    return pictures;
  }
}
