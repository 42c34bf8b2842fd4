package lcdc.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.diagnostic.Progress;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
import lcdc.layout.LayoutReader;
import lcdc.live.Snapshots;
import lcdc.live.Snapshots.Snapshot;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Link;
import lcdc.preview.Appearance;
import lcdc.preview.Excerpt;
import lcdc.preview.Playback;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;
import lcdc.preview.flow.Flow;
import lcdc.preview.flow.FlowChart;
import lcdc.preview.scene.Scene;
import lcdc.screen.Layout;

/** Finds the places of a layout and the ways between them, for a chart. */
final class FlowPreview {
  private static final int USUAL_SCALE = 4;
  private static final int MOST_PLACES = 300;
  private static final int MOST_ARROWS = 600;

  private final LiveLayout layout;
  private final Snapshots snapshots;
  private final List<Flow.Node> nodes = new ArrayList<>();
  private final List<Flow.Arrow> arrows = new ArrayList<>();

  private FlowPreview(LiveLayout layout) {
    this.layout = layout;
    this.snapshots = Snapshots.ofExamples(layout);
  }

  static Scene chart(
      LayoutReader.Result source,
      PreviewRequest request,
      PreviewFormat format,
      Diagnostics diagnostics) {
    if (!format.isPicture()) {
      throw new UsageException(
          "--flow draws a picture; name it with -o, as in -o flow.svg or -o flow.png");
    } else if (request.screen() != null || request.keys() != null || request.picksMoment()) {
      throw new UsageException(
          "--flow shows every place, so it cannot go with --screen, --keys, --frame or --at");
    }
    Flow flow = of(source);
    if (flow.arrows().isEmpty() && flow.nodes().size() > 1) {
      diagnostics.note(
          null,
          "the chart has no arrows, since no transition, key, menu item or timeout leads to another place");
    }
    Layout layout = Compilation.screensOf(source);
    Appearance appearance = request.appearance(Appearance.Style.GLASS, USUAL_SCALE);
    return FlowChart.of(
        flow,
        new Previewer(layout.display(), layout.glyphNames(), appearance, null, Progress.SILENT));
  }

  private static Flow of(LayoutReader.Result source) {
    Flow flow =
        source instanceof LayoutReader.Result.Live live
            ? new FlowPreview(live.layout()).ofPlaces()
            : ofTransitions(Compilation.screensOf(source));
    requireAtMost(MOST_ARROWS, flow.arrows().size(), "arrows");
    return flow;
  }

  private static Flow ofTransitions(Layout layout) {
    List<String> names = layout.names();
    requireAtMost(MOST_PLACES, names.size(), "places");
    Playbacks playbacks = new Playbacks(layout);
    List<Flow.Node> nodes = new ArrayList<>();
    for (String name : names) {
      nodes.add(nodeOf(name, playbacks, new ArrayList<>(), layout.animation(name).isPresent()));
    }
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    for (Layout.Transition transition : layout.transitions()) {
      pairs.add(
          List.of(names.indexOf(transition.from().name()), names.indexOf(transition.to().name())));
    }
    List<Flow.Arrow> arrows = new ArrayList<>();
    for (List<Integer> pair : pairs) {
      int from = pair.get(0);
      int to = pair.get(1);
      if (from == to || !pairs.contains(List.of(to, from))) {
        arrows.add(new Flow.Arrow(from, Flow.NONE, to, "", Flow.Kind.ONE_WAY));
      } else if (from < to) {
        arrows.add(new Flow.Arrow(from, Flow.NONE, to, "", Flow.Kind.BOTH_WAYS));
      }
    }
    return new Flow(nodes, arrows, Flow.NONE);
  }

  /** An animation stands for itself by its fullest frame, since its first is often blank. */
  private static Flow.Node nodeOf(
      String name, Playbacks playbacks, List<String> footnotes, boolean isAnimation) {
    Playback playback = playbacks.of(name);
    if (isAnimation) {
      footnotes.add(
          0, Plural.count(playback.frames(), "frame") + (playback.loops() ? ", in a loop" : ""));
    }
    return new Flow.Node(
        name, new Excerpt(playback.fullestFrame(), List.of()), Map.of(), footnotes);
  }

  private Flow ofPlaces() {
    requireAtMost(MOST_PLACES, layout.places().size(), "places");
    for (Place place : snapshots.places()) {
      List<String> footnotes = addKeysAndTimes(place);
      if (place.body() instanceof Place.Menu menu) {
        nodes.add(nodeOfMenu(place, menu, footnotes));
      } else if (place.body() instanceof Place.Message) {
        nodes.add(nodeOfMessage(place, footnotes));
      } else {
        nodes.add(
            nodeOf(
                place.name(),
                new Playbacks(snapshots.layoutOf(List.of(place))),
                footnotes,
                place.body() instanceof Place.Frames));
      }
    }
    return new Flow(nodes, arrows, layout.start());
  }

  /** Adds an arrow for each way to another place, and gives a line for each of the rest. */
  private List<String> addKeysAndTimes(Place place) {
    Map<Link, StringJoiner> keysByLink = new LinkedHashMap<>();
    for (Place.Key key : Place.Key.values()) {
      Link link = place.keys().getOrDefault(key, Link.STAY);
      if (!link.equals(Link.STAY) && !(key == Place.Key.BACK && link.equals(Link.BACK))) {
        keysByLink.computeIfAbsent(link, unused -> new StringJoiner(", ")).add(key.toString());
      }
    }
    List<String> footnotes = new ArrayList<>();
    keysByLink.forEach((link, keys) -> addWay(keys.toString(), link, Flow.Kind.ONE_WAY, footnotes));
    StringJoiner times = new StringJoiner(" or ");
    if (place.body() instanceof Place.Frames frames && !frames.loops()) {
      times.add("at the end");
    }
    if (place.timeoutMillis() > 0) {
      times.add("after " + inWords(place.timeoutMillis()));
    }
    if (times.length() > 0) {
      addWay(times.toString(), place.then(), Flow.Kind.TIMED, footnotes);
    }
    return footnotes;
  }

  private void addWay(String cause, Link link, Flow.Kind kind, List<String> footnotes) {
    String effect = String.join(", ", effectsOf(link));
    String label = cause + (effect.isEmpty() ? "" : ": " + effect);
    if (link.open() == Link.NONE) {
      footnotes.add(label);
    } else {
      arrows.add(new Flow.Arrow(nodes.size(), Flow.NONE, link.open(), label, kind));
    }
  }

  /** What a link does that its arrow does not show. */
  private List<String> effectsOf(Link link) {
    List<String> effects = new ArrayList<>();
    if (link.action() != Link.NONE) {
      effects.add(layout.actions().get(link.action()));
    }
    if (link.back() && link.open() == Link.NONE) {
      effects.add("back");
    }
    return effects;
  }

  private Flow.Node nodeOfMenu(Place place, Place.Menu menu, List<String> footnotes) {
    int rows = layout.display().geometry().rows();
    List<Snapshot> all = snapshots.allOf(place, 0);
    List<Excerpt.Row> more = new ArrayList<>();
    Map<Integer, String> notes = new TreeMap<>();
    int rowInView = menu.firstRow();
    for (Snapshot snapshot : all) {
      Snapshots.Marker marker = snapshot.marker();
      if (marker == null) {
        continue;
      }
      boolean inView = rowInView < rows && snapshot.condition().isEmpty();
      int row = inView ? rowInView++ : rows + more.size();
      if (!inView) {
        more.add(new Excerpt.Row(glassOf(snapshot), marker.row(), 1));
      }
      Place.Item item = menu.items().get(marker.item());
      if (marker.entry() > 0) {
        continue;
      }
      List<String> words = effectsOf(item.link());
      if (!item.shown().isConstant()) {
        words.add(0, snapshots.describe(item.shown()));
      }
      if (item.list() != Link.NONE) {
        words.add(0, "each of " + layout.fields().get(item.list()).name());
      }
      if (!words.isEmpty()) {
        notes.put(row, String.join(", ", words));
      }
      if (item.link().open() != Link.NONE) {
        arrows.add(new Flow.Arrow(nodes.size(), row, item.link().open(), "", Flow.Kind.ONE_WAY));
      }
    }
    return new Flow.Node(place.name(), new Excerpt(glassOf(all.get(0)), more), notes, footnotes);
  }

  private Flow.Node nodeOfMessage(Place place, List<String> footnotes) {
    List<Glass> pages = snapshots.allOf(place, 0).stream().map(this::glassOf).toList();
    List<Excerpt.Row> more = new ArrayList<>();
    for (Glass page : pages.subList(1, pages.size())) {
      for (int row = 0; row < page.glyphs().rows(); row++) {
        if (!page.glyphs().row(row).stream().allMatch(Glyph.BLANK::equals)) {
          more.add(new Excerpt.Row(page, row, 0));
        }
      }
    }
    return new Flow.Node(place.name(), new Excerpt(pages.get(0), more), Map.of(), footnotes);
  }

  private Glass glassOf(Snapshot snapshot) {
    return Playbacks.glassOf(snapshots, snapshot.screen());
  }

  private static String inWords(int millis) {
    if (millis % 60_000 == 0) {
      return millis / 60_000 + " min";
    }
    return millis < 1000
        ? millis + " ms"
        : BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s";
  }

  private static void requireAtMost(int most, int count, String things) {
    if (count > most) {
      throw new BadInputException(
          new Location.WholeFile("--flow"),
          "a chart holds "
              + most
              + " "
              + things
              + ", and this layout has "
              + count
              + "; leave out --flow for a sheet");
    }
  }
}
