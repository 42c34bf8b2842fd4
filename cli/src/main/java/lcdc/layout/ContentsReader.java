package lcdc.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lcdc.diagnostic.Location;
import lcdc.layout.animation.AnimationReader;
import lcdc.layout.field.Lists;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.screen.Drawing;
import lcdc.layout.screen.ScreenReader;
import lcdc.layout.screen.Screens;
import lcdc.layout.screen.SlotCheck;
import lcdc.layout.screen.TransitionReader;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;

/** Reads what a layout shows: its screens, transitions and animations. */
final class ContentsReader {
  private final Scope scope;
  private final Pictures pictures;
  private final boolean displayIsSure;
  private final SlotCheck slots;

  /** If the display is only a guess, slots are not counted. */
  ContentsReader(Scope scope, Pictures pictures, boolean displayIsSure) {
    this.scope = scope;
    this.pictures = pictures;
    this.displayIsSure = displayIsSure;
    this.slots = new SlotCheck(scope);
  }

  Layout read(KeywordMap layout, Lists lists) {
    Optional<List<Mapping.Entry>> screenEntries = entries(layout, "screens");
    Optional<List<Mapping.Entry>> animationEntries = entries(layout, "animations");
    Set<String> animationNames = new HashSet<>();
    animationEntries.orElse(List.of()).forEach(entry -> animationNames.add(nameOf(entry)));
    Screens screens =
        new Screens(
            readScreens(screenEntries.orElse(List.of())),
            animationNames,
            screenEntries.isPresent(),
            scope.diagnostics());
    if (Stream.of(screenEntries, animationEntries).allMatch(Optional.of(List.of())::equals)) {
      throw layout.lacks("the layout shows nothing; add \"screens\" or \"animations\"");
    }
    return new Layout(
        scope.display(),
        screens.all(),
        new TransitionReader(scope, screens).read(layout.get("transitions")),
        readAnimations(animationEntries.orElse(List.of()), screens),
        lists.lengths(),
        scope.alphabet().glyphNames());
  }

  private Optional<List<Mapping.Entry>> entries(KeywordMap layout, String key) {
    return scope
        .diagnostics()
        .attempt(
            () -> {
              List<Mapping.Entry> entries = Values.named(layout.get(key), key);
              if (!entries.isEmpty()) {
                scope.limits().addStreams(entries.size(), entries.get(0).key());
              }
              return entries;
            });
  }

  private List<Drawing> readScreens(List<Mapping.Entry> entries) {
    ScreenReader reader = new ScreenReader(scope);
    List<Drawing> screens = new ArrayList<>();
    for (Mapping.Entry entry : entries) {
      String name = nameOf(entry);
      scope.translator().enter("screen", name);
      Drawing drawn = reader.read(name, entry.value(), null, entry.key().location());
      Screen screen = displayIsSure ? slots.fitted(drawn.screen()) : drawn.screen();
      screens.add(new Drawing(screen, List.of(), drawn.layers()));
    }
    return screens;
  }

  private List<Animation> readAnimations(List<Mapping.Entry> entries, Screens screens) {
    AnimationReader reader = new AnimationReader(scope, screens, pictures);
    List<Animation> animations = new ArrayList<>();
    for (Mapping.Entry entry : entries) {
      String name = nameOf(entry);
      Location location = entry.key().location();
      scope.translator().enter("animation", name);
      if (screens.has(name)) {
        scope
            .diagnostics()
            .error(
                location, "\"" + name + "\" is also the name of a screen; rename one of the two");
      }
      scope.attempt(
          () -> {
            KeywordMap map = scope.keysOf(entry.value(), AnimationReader.KEYS);
            Animation animation = reader.read(name, map, location).toAnimation(name, location);
            animations.add(displayIsSure ? slots.fitted(animation) : animation);
          });
    }
    return List.copyOf(animations);
  }

  private String nameOf(Mapping.Entry entry) {
    String name = Namespace.canonical(entry.key().text());
    if (name.isBlank()) {
      scope.diagnostics().error(entry.key().location(), "a name is missing here");
    }
    return name;
  }
}
