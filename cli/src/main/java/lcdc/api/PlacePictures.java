package lcdc.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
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

/** Draws all that each place of a layout can show in one language, for a screen test. */
final class PlacePictures {
  private final String language;
  private final Display display;
  private final TextFrame text;
  private final FileNamer namer = new FileNamer();

  private PlacePictures(String language, Display display, Map<Glyph, String> glyphNames) {
    this.language = language;
    this.display = display;
    this.text = new TextFrame(display.rom(), glyphNames);
  }

  /** Every place, in each language that an edition has. */
  static List<PlaceDots> of(Editions.Edition edition, Progress progress) {
    return edition.layout() instanceof LayoutReader.Result.Live live
        ? ofLive(live.layout(), progress)
        : ofStreams(edition.language(), Compilation.screensOf(edition.layout()), progress);
  }

  private static List<PlaceDots> ofLive(LiveLayout layout, Progress progress) {
    List<PlaceDots> all = new ArrayList<>();
    long total = (long) layout.languages().size() * layout.places().size();
    for (int language = 0; language < layout.languages().size(); language++) {
      LiveState state = new LiveState(layout);
      state.setExamples();
      state.set(LiveLayout.LANGUAGE_FIELD, new Value.Whole(language));
      Snapshots snapshots = new Snapshots(layout, state);
      String code = layout.languages().get(language).code();
      PlacePictures pictures = new PlacePictures(code, layout.display(), layout.glyphNames());
      for (Place place : snapshots.places()) {
        all.add(pictures.ofPlace(place, snapshots));
        progress.report("drawing places", all.size(), total);
      }
    }
    return all;
  }

  private static List<PlaceDots> ofStreams(String language, Layout layout, Progress progress) {
    List<PlaceDots> all = new ArrayList<>();
    PlacePictures pictures = new PlacePictures(language, layout.display(), layout.glyphNames());
    Playbacks playbacks = new Playbacks(layout);
    for (Screen screen : layout.screens()) {
      all.add(pictures.ofScreen(screen, playbacks));
      progress.report("drawing places", all.size(), layout.screens().size());
    }
    for (Animation animation : layout.animations()) {
      all.add(pictures.ofAnimation(animation.name(), playbacks));
    }
    return all;
  }

  private PlaceDots ofPlace(Place place, Snapshots snapshots) {
    if (place.body() instanceof Place.Frames) {
      return ofAnimation(place.name(), new Playbacks(snapshots.layoutOf(List.of(place))));
    }
    List<Picture> pictures = new ArrayList<>();
    for (Snapshot snapshot : snapshots.variantsOf(place)) {
      pictures.add(picture(snapshot.label(), Playbacks.glassOf(snapshots, snapshot.screen())));
    }
    return dots(place.name(), pictures);
  }

  /**
   * The screen with its examples, and then with each other choice of each field that firmware
   * fills.
   */
  private PlaceDots ofScreen(Screen screen, Playbacks playbacks) {
    List<Picture> pictures = new ArrayList<>();
    pictures.add(picture(screen.name(), playbacks.of(screen.name()).frame(0)));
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
          String label = screen.name() + " (" + field.name() + "=" + choice + ")";
          pictures.add(picture(label, glassOf(chosen)));
        }
      }
    }
    return dots(screen.name(), pictures);
  }

  private PlaceDots ofAnimation(String name, Playbacks playbacks) {
    Playback playback = playbacks.of(name);
    List<Picture> pictures = new ArrayList<>();
    playback.play(
        (number, glass, nanos) -> {
          boolean endsLap = playback.loops() && number == playback.frames() - 1;
          String time = "held for " + TimeUnit.NANOSECONDS.toMillis(nanos) + " ms";
          pictures.add(
              picture(
                  name + ", frame " + number,
                  glass,
                  endsLap ? time + ", then again from the start" : time));
        });
    return dots(name, pictures);
  }

  private Glass glassOf(Screen screen) {
    Layout alone = new Layout(display, List.of(screen), List.of(), List.of(), Map.of(), Map.of());
    return new Playbacks(alone).of(screen.name()).frame(0);
  }

  private Picture picture(String label, Glass glass, String... facts) {
    return Picture.of(label, glass, text.draw(glass), List.of(facts));
  }

  private PlaceDots dots(String place, List<Picture> pictures) {
    return new PlaceDots(
        language, namer.next(place, DotsFile.EXTENSION), display, new DotsFile(pictures));
  }
}
