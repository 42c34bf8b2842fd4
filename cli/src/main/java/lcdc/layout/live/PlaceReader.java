package lcdc.layout.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdc.layout.animation.AnimationReader;
import lcdc.layout.animation.Clip;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.screen.Drawing;
import lcdc.layout.screen.PlaceNames;
import lcdc.layout.screen.PlaceNames.PlaceKind;
import lcdc.layout.screen.ScreenReader;
import lcdc.layout.screen.Screens;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Mapping;
import lcdc.live.model.LiveField;
import lcdc.live.model.Page;
import lcdc.live.model.Place;

/** Reads all places in one language. One that has an error is left out. */
final class PlaceReader {
  private final Scope scope;
  private final PlaceNames names;
  private final Links links;
  private final Pages pages;
  private final Pictures pictures;
  private final MenuReader menus;

  private final List<Drawing> drawings = new ArrayList<>();

  PlaceReader(
      Scope scope,
      PlaceNames names,
      Links links,
      Pages pages,
      Pictures pictures,
      Map<Integer, LiveField> fields) {
    this.scope = scope;
    this.names = names;
    this.links = links;
    this.pages = pages;
    this.pictures = pictures;
    this.menus = new MenuReader(scope, links, fields);
  }

  List<Place> read() {
    List<Place> places = new ArrayList<>(names.readAll(scope, PlaceKind.SCREEN, this::screen));
    places.addAll(names.readAll(scope, PlaceKind.MENU, menus::read));
    places.addAll(names.readAll(scope, PlaceKind.MESSAGE, new MessageReader(scope, links)::read));
    Screens screens = new Screens(drawings, names, scope.diagnostics());
    AnimationReader reader = new AnimationReader(scope, screens, pictures);
    places.addAll(names.readAll(scope, PlaceKind.ANIMATION, entry -> animation(reader, entry)));
    return List.copyOf(places);
  }

  private Place screen(Mapping.Entry entry) {
    ScreenReader reader = new ScreenReader(scope);
    Drawing drawing = reader.read(entry.name(), entry.value(), null, entry.key().location());
    drawings.add(drawing);
    return links.place(
        entry, new Place.Still(Pages.of(scope, drawing)), reader.keysOf(entry.value()));
  }

  private Place animation(AnimationReader reader, Mapping.Entry entry) {
    KeywordMap map = scope.keysOf(entry.value(), AnimationReader.KEYS);
    Clip clip = reader.read(entry, map);
    List<Page> frames =
        clip.shots().stream().map(shot -> pages.ofFrame(scope, shot.drawing())).toList();
    List<Integer> holds = clip.shots().stream().map(Clip.Shot::holdMillis).toList();
    return links.place(entry, new Place.Frames(frames, holds, clip.loops()), map);
  }
}
