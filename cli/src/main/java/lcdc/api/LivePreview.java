package lcdc.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.Spelling;
import lcdc.emulator.Glass;
import lcdc.live.LiveState;
import lcdc.live.Snapshots;
import lcdc.live.Snapshots.Snapshot;
import lcdc.live.Walkthrough;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.output.text.Writable;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;
import lcdc.preview.Previewer.SheetItem;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a preview of a live layout shows: the state that keys and time lead to, or else every
 * place. Each picture becomes a layout of its own, which a {@link LayoutPreview} compiles and
 * plays.
 */
final class LivePreview {
  /** With a picture for each item, a sheet at the usual scale soon has tens of megapixels. */
  static final int SHEET_SCALE = Previewer.USUAL_SCALE / 2;

  private static final long NANOS_PER_MILLI = 1_000_000;

  private final LiveLayout layout;
  private final PreviewRequest request;
  private final Diagnostics diagnostics;
  private final Progress progress;
  private final Previewer previewer;
  private final long millis;

  LivePreview(
      LiveLayout layout, PreviewRequest request, Diagnostics diagnostics, Progress progress) {
    this.layout = layout;
    this.request = request;
    this.diagnostics = diagnostics;
    this.progress = progress;
    this.previewer = request.previewer(layout.display(), layout.glyphNames(), progress);
    this.millis = Objects.requireNonNullElse(request.atNanos(), 0L) / NANOS_PER_MILLI;
  }

  Writable asOne(PreviewFormat format) {
    if (isFilm(format)) {
      return film();
    } else if (picksState()) {
      return previewOf(reached()).asOne(format);
    }
    Snapshots snapshots = Snapshots.ofExamples(layout);
    List<Place> animations = new ArrayList<>(snapshots.places());
    animations.removeIf(place -> !isAnimation(place));
    boolean plays = format == PreviewFormat.GIF && request.atNanos() == null;
    if (!animations.isEmpty() && (plays || request.frame() != null)) {
      return previewOf(snapshots.layoutOf(animations)).asOne(format);
    }
    if (layout.places().size() == 1) {
      List<Snapshot> all = snapshots.allOf(snapshots.places().get(0), millis);
      if (all.size() == 1) {
        noteThatPlacesStay();
        return previewOf(snapshots, all.get(0)).asOne(format);
      }
    }
    List<SheetItem> items = stills().values().stream().flatMap(List::stream).toList();
    Previewer small =
        request.previewer(layout.display(), layout.glyphNames(), SHEET_SCALE, progress);
    return out -> small.writeSheet(items, format, out);
  }

  Map<String, Writable> asFiles(@Nullable PreviewFormat given) {
    FileNamer namer = new FileNamer();
    if (isFilm(given)) {
      return Map.of(namer.next(opened().place().name(), "gif"), film());
    } else if (picksState()) {
      return previewOf(reached()).asFiles(given);
    }
    noteThatPlacesStay();
    Snapshots snapshots = Snapshots.ofExamples(layout);
    Map<String, Writable> files = new LinkedHashMap<>();
    for (Place place : snapshots.places()) {
      String name = place.name();
      if (isAnimation(place) && request.atNanos() == null) {
        LayoutPreview whole = previewOf(snapshots.layoutOf(List.of(place)));
        PreviewFormat format = whole.formatOf(name, given);
        files.put(namer.next(name, format.extension()), whole.contentOf(name, format));
        continue;
      }
      PreviewFormat format = given != null ? given : PreviewFormat.PNG;
      for (Snapshot snapshot : snapshots.allOf(place, millis)) {
        String part = snapshot.part().isEmpty() ? "" : "-" + snapshot.part().replace(' ', '-');
        files.put(
            namer.next(name + part, format.extension()),
            previewOf(snapshots, snapshot).contentOf(name, format));
      }
    }
    return files;
  }

  /**
   * The state that the keys lead to, or the time from one place; or else every page and item, of
   * one place or of each.
   */
  Map<String, List<SheetItem>> stills() {
    String name = request.screen();
    if (request.keys() != null || (name != null && request.atNanos() != null)) {
      return previewOf(reached()).stills();
    }
    noteThatPlacesStay();
    Snapshots snapshots = Snapshots.ofExamples(layout);
    List<Place> places = snapshots.places();
    Map<String, List<SheetItem>> stills = new LinkedHashMap<>();
    for (Place place : name == null ? places : List.of(places.get(numberOf(name)))) {
      if (isAnimation(place) && request.frame() != null) {
        stills.putAll(previewOf(snapshots.layoutOf(List.of(place))).stills());
        continue;
      }
      List<SheetItem> items = new ArrayList<>();
      for (Snapshot snapshot : snapshots.allOf(place, millis)) {
        Supplier<Glass> glass = () -> previewOf(snapshots, snapshot).firstGlassOf(place.name());
        items.add(new SheetItem(snapshot.label(), glass));
      }
      stills.put(place.name(), items);
    }
    return stills;
  }

  private boolean isFilm(@Nullable PreviewFormat format) {
    return format == PreviewFormat.GIF && request.keys() != null && request.frame() == null;
  }

  private boolean picksState() {
    return request.screen() != null || request.keys() != null;
  }

  /** The state in which the keys begin. */
  private LiveState opened() {
    LiveState state = new LiveState(layout);
    state.setExamples();
    if (request.screen() != null) {
      state.open(numberOf(request.screen()));
    }
    return state;
  }

  /** The keys, and then the time of {@code --at}. */
  private List<Walkthrough.Step> steps() {
    List<Walkthrough.Step> steps =
        new ArrayList<>(Objects.requireNonNullElse(request.keys(), List.of()));
    if (request.atNanos() != null) {
      steps.add(new Walkthrough.Step.Wait(millis));
    }
    return steps;
  }

  private Writable film() {
    LiveState state = opened();
    List<Walkthrough.Shot> shots = Walkthrough.film(state, steps());
    Snapshots snapshots = new Snapshots(layout, state);
    Map<Screen, Glass> played = new HashMap<>();
    Function<Screen, Glass> play = screen -> Playbacks.glassOf(snapshots, screen);
    return out -> previewer.writeFilm(shots, screen -> played.computeIfAbsent(screen, play), out);
  }

  /** What the keys and the time lead to. With no time, an animation has all its frames. */
  private Layout reached() {
    LiveState state = opened();
    List<Walkthrough.Step> steps = steps();
    Screen screen = Walkthrough.outcome(state, steps);
    boolean endsOnWait =
        !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Walkthrough.Step.Wait;
    Snapshots snapshots = new Snapshots(layout, state);
    return isAnimation(state.place()) && !endsOnWait
        ? snapshots.layoutOf(List.of(state.place()))
        : snapshots.layoutOf(screen);
  }

  private int numberOf(String place) {
    List<String> names = layout.placeNames();
    if (!names.contains(place)) {
      throw new BadInputException(
          new Location.WholeFile("--screen"),
          "no place is named \"" + place + "\"" + Spelling.hint(place, names));
    }
    return names.indexOf(place);
  }

  private void noteThatPlacesStay() {
    if (millis == 0) {
      return;
    }
    for (Place place : layout.places()) {
      boolean ends = place.body() instanceof Place.Frames frames && !frames.loops();
      if (ends || (place.timeoutMillis() > 0 && place.timeoutMillis() <= millis)) {
        diagnostics.note(
            null,
            "every place is shown, even if its time is over; to see where the time leads, add --screen "
                + place.name());
        return;
      }
    }
  }

  private LayoutPreview previewOf(Layout part) {
    return new LayoutPreview(
        part, request.onlyFrame(request.frame()), previewer, diagnostics, progress);
  }

  /** If the layout has animations, {@code --frame} is meant for those, and a still ignores it. */
  private LayoutPreview previewOf(Snapshots snapshots, Snapshot still) {
    Integer frame = request.frame();
    if (frame != null && layout.places().stream().anyMatch(LivePreview::isAnimation)) {
      frame = null;
    }
    Layout part = snapshots.layoutOf(still.screen());
    return new LayoutPreview(part, request.onlyFrame(frame), previewer, diagnostics, progress);
  }

  private static boolean isAnimation(Place place) {
    return place.body() instanceof Place.Frames;
  }
}
