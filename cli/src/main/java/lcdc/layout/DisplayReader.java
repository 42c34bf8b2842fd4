package lcdc.layout;

import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.ProfileFile;
import lcdc.display.settings.DisplaySettings;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.display.settings.Setting;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.font.Roms;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.Unreadable;

/** Reads {@code display:}, and lays the command line's settings over it. */
final class DisplayReader {
  public static final Keys KEYS = Keys.of("the display", "").and(List.of(DisplayKey.values()));

  private final LayoutFiles files;
  private final Diagnostics diagnostics;
  private DisplaySettings settings = DisplaySettings.NONE;

  DisplayReader(LayoutFiles files, Diagnostics diagnostics) {
    this.files = files;
    this.diagnostics = diagnostics;
  }

  /** If there is an error, the display is a guess that serves to find the other errors. */
  Display read(KeywordMap layout, DisplaySettings overrides) {
    Node node = layout.get("display");
    if (node instanceof Mapping) {
      readKeys(KeywordMap.of(node, KEYS, diagnostics));
    } else if (node != null) {
      diagnostics.attempt(() -> add(DisplayKey.SIZE, node));
    }
    DisplaySettings merged = settings.overriddenBy(overrides);
    if (merged.namesModule()) {
      return diagnostics
          .attempt(() -> merged.resolve(diagnostics))
          .orElseGet(() -> largest(merged));
    }
    if (!diagnostics.hasErrors() && !(node instanceof Unreadable)) {
      diagnostics.error(
          node == null ? layout.location() : node.location(),
          "the layout does not say which display it is for; add its size or part number, as in"
              + " \"display: 16x2\", or give --display");
    }
    return largest(merged);
  }

  private static Display largest(DisplaySettings settings) {
    DisplaySettings size = DisplaySettings.NONE.with(DisplayKey.SIZE, "40x4", null);
    return settings.overriddenBy(size).resolve(new Diagnostics());
  }

  private void readKeys(KeywordMap map) {
    for (DisplayKey key : DisplayKey.values()) {
      map.read(key.toString(), settings, value -> add(key, value));
    }
  }

  private DisplaySettings add(DisplayKey key, Node value) {
    if (key == DisplayKey.ROM && namesFile(value, "a ROM", Roms.NAMES)) {
      settings = settings.withRom(files.parse(value, DisplayReader::parseRom));
    } else if (key == DisplayKey.CONTROLLER
        && namesFile(value, "a controller", ControllerProfile.NAMES)) {
      settings = settings.withProfile(files.parse(value, DisplayReader::parseProfile));
    } else {
      settings = settings.with(key, setting(value));
    }
    return settings;
  }

  private static Rom parseRom(String name, byte[] bytes) {
    return RomFile.parse(SourceText.decode(name, bytes));
  }

  private static ControllerProfile parseProfile(String name, byte[] bytes) {
    return ProfileFile.parse(SourceText.decode(name, bytes));
  }

  private boolean namesFile(Node value, String what, List<String> builtIn) {
    String name = Values.word(value, what + "'s name or file");
    return !builtIn.contains(Values.asKeyword(name))
        && (name.contains(".") || name.contains("/") || files.exists(name));
  }

  private static Setting setting(Node node) {
    if (node instanceof Sequence sequence) {
      List<Setting.Token> words = new ArrayList<>();
      for (Node item : sequence.items()) {
        words.add(word(item));
      }
      return new Setting.Tokens(words, node.location());
    }
    if (node instanceof Mapping mapping) {
      List<Setting.Pair> pairs = new ArrayList<>();
      for (Mapping.Entry entry : mapping.entries()) {
        pairs.add(new Setting.Pair(word(entry.key()), setting(entry.value())));
      }
      return new Setting.Table(pairs, node.location());
    }
    return word(node);
  }

  private static Setting.Token word(Node node) {
    return new Setting.Token(Values.word(node, "a value"), node.location());
  }
}
