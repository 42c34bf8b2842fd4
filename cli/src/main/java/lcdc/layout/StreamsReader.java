package lcdc.layout;

import lcdc.layout.animation.AnimationReader;
import lcdc.layout.field.Lists;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.screen.Drawing;
import lcdc.layout.screen.PlaceNames;
import lcdc.layout.screen.PlaceNames.PlaceKind;
import lcdc.layout.screen.ScreenReader;
import lcdc.layout.screen.Screens;
import lcdc.layout.screen.SlotCheck;
import lcdc.layout.screen.TransitionReader;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Mapping;
import lcdc.screen.Animation;
import lcdc.screen.Layout;

/** Reads the screens, transitions and animations of a layout that is compiled to streams. */
final class StreamsReader {
  private final Scope scope;
  private final Pictures pictures;
  private final boolean countsSlots;
  private final SlotCheck slots;

  StreamsReader(Scope scope, Pictures pictures, boolean countsSlots) {
    this.scope = scope;
    this.pictures = pictures;
    this.countsSlots = countsSlots;
    this.slots = new SlotCheck(scope);
  }

  Layout read(KeywordMap layout, Lists lists) {
    PlaceNames names = new PlaceNames(scope, layout);
    Screens screens =
        new Screens(
            names.readAll(scope, PlaceKind.SCREEN, this::screen), names, scope.diagnostics());
    return new Layout(
        scope.display(),
        screens.all(),
        new TransitionReader(scope, screens).read(layout.get("transitions")),
        names.readAll(scope, PlaceKind.ANIMATION, entry -> animation(entry, screens)),
        lists.lengths(),
        scope.alphabet().glyphNames());
  }

  private Drawing screen(Mapping.Entry entry) {
    Drawing drawn =
        new ScreenReader(scope).read(entry.name(), entry.value(), null, entry.key().location());
    return countsSlots
        ? new Drawing(slots.fitted(drawn.screen()), drawn.overlays(), drawn.layers())
        : drawn;
  }

  private Animation animation(Mapping.Entry entry, Screens screens) {
    KeywordMap map = scope.keysOf(entry.value(), AnimationReader.KEYS);
    Animation animation =
        new AnimationReader(scope, screens, pictures)
            .read(entry, map)
            .toAnimation(entry.name(), entry.key().location());
    return countsSlots ? slots.fitted(animation) : animation;
  }
}
