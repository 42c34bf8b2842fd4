package lcdc.command.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdc.api.PlaceDots;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.FileErrors;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.output.text.Writable;
import lcdc.preview.stored.Difference;
import lcdc.preview.stored.DotsFile;

/**
 * Compares the places of one layout with the dots in its folder, or stores them there. The folder
 * has one for each language, and that a file for each place.
 */
final class StoredDots {
  private static final String PICTURE = "differences.png";

  private final Invocation call;
  private final String folder;
  private final Map<String, PlaceDots> places = new LinkedHashMap<>();
  private final boolean hasAllLanguages;

  /** Unless the places are in all languages, the folders of other languages are left alone. */
  StoredDots(Invocation call, String folder, List<PlaceDots> places, boolean hasAllLanguages) {
    this.call = call;
    this.folder = folder;
    this.hasAllLanguages = hasAllLanguages;
    for (PlaceDots place : places) {
      this.places.put(folder + "/" + place.language() + "/" + place.fileName(), place);
    }
  }

  void compare() {
    if (!Files.isDirectory(call.host().path(folder))) {
      throw new BadInputException(
          new Location.WholeFile(folder),
          "no dots are stored here yet; add --update to store them");
    }
    List<Difference> differences = new ArrayList<>();
    Diagnostics found = new Diagnostics();
    places.forEach(
        (name, place) -> found.attempt(() -> differences.addAll(compare(name, place, found))));
    for (String name : staleFiles()) {
      found.error(
          new Location.WholeFile(name),
          "this file is stale, as the layout has no such place or language; --update removes it");
    }
    if (differences.isEmpty()) {
      remove(folder + "/" + PICTURE);
    } else {
      reportPicture(differences);
    }
    found.all().forEach(call.diagnostics()::add);
  }

  private List<Difference> compare(String name, PlaceDots place, Diagnostics found) {
    if (!Files.exists(call.inputs().path(name))) {
      found.error(new Location.WholeFile(name), "this file is missing; --update stores it");
      return place.dots().differencesFrom(new DotsFile(List.of()), name, place.language());
    }
    SourceText text = SourceText.decode(name, call.inputs().bytes(name, DotsFile.MOST_MEGABYTES));
    List<Difference> differences =
        place.dots().differencesFrom(DotsFile.parse(text), name, place.language());
    differences.forEach(difference -> found.error(difference.location(), difference.message()));
    return differences;
  }

  /** Draws the differences. Its message goes first, since a long list of errors is cut short. */
  private void reportPicture(List<Difference> differences) {
    String name = folder + "/" + PICTURE;
    Display display = places.values().iterator().next().display();
    Diagnostics ofWriting = new Diagnostics();
    ofWriting.attempt(
        () -> {
          call.outputs().claim(name).write(call.toolchain().drawDifferences(differences, display));
          return name;
        });
    call.diagnostics()
        .error(
            new Location.WholeFile(folder),
            Plural.count(differences.size(), "picture")
                + (differences.size() == 1 ? " is" : " are")
                + " not as stored"
                + (ofWriting.hasErrors() ? "" : ", as " + name + " shows")
                + "; if that is meant, add --update");
    ofWriting.all().forEach(call.diagnostics()::add);
  }

  /** Writes only what has changed, and nothing if any file is in the way. */
  void update() {
    Map<String, byte[]> changed = new LinkedHashMap<>();
    // Where letter case does not count, a stale name may lead to the file of a renamed place.
    List<String> stale = staleFiles();
    places.forEach(
        (name, place) -> {
          byte[] wanted =
              Inputs.within(DotsFile.MOST_MEGABYTES, name, place.dots().print().getBytes(UTF_8));
          byte[] stored = Files.exists(call.host().path(name)) ? contentOf(name) : null;
          if (stored != null && stored.length > 0 && !DotsFile.isOne(stored)) {
            throw new BadInputException(
                new Location.WholeFile(name),
                "this is no file of stored dots, so it is not replaced; move it away");
          }
          if (stored == null
              || !hasSameLines(stored, wanted)
              || stale.stream().anyMatch(name::equalsIgnoreCase)) {
            changed.put(name, wanted);
          }
        });
    stale.forEach(this::remove);
    remove(folder + "/" + PICTURE);
    changed.forEach(
        (name, bytes) -> {
          call.outputs().createFolder(name.substring(0, name.lastIndexOf('/')));
          call.outputs().claim(name).write(Writable.of(bytes));
        });
    if (!changed.isEmpty() || !stale.isEmpty()) {
      call.diagnostics()
          .note(
              new Location.WholeFile(folder),
              "stored "
                  + Plural.count(changed.size(), "file")
                  + (stale.isEmpty()
                      ? ""
                      : ", and removed " + stale.size() + " that had gone stale"));
    }
  }

  /** Git may check a file out with CRLF, which is no reason to write it again. */
  private static boolean hasSameLines(byte[] stored, byte[] wanted) {
    return new String(stored, UTF_8).replace("\r\n", "\n").equals(new String(wanted, UTF_8));
  }

  /** The files of stored dots that belong to no place. Files of other kinds are left alone. */
  private List<String> staleFiles() {
    Set<String> languages =
        places.values().stream().map(PlaceDots::language).collect(Collectors.toSet());
    List<String> stale = new ArrayList<>();
    for (String language : namesIn(folder)) {
      if (!hasAllLanguages && !languages.contains(language)) {
        continue;
      }
      for (String file : namesIn(folder + "/" + language)) {
        String name = folder + "/" + language + "/" + file;
        if (!places.containsKey(name)
            && file.endsWith("." + DotsFile.EXTENSION)
            && Files.isRegularFile(call.host().path(name))
            && DotsFile.isOne(contentOf(name))) {
          stale.add(name);
        }
      }
    }
    return stale;
  }

  private List<String> namesIn(String name) {
    Path path = call.host().path(name);
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new BadInputException(
          new Location.WholeFile(name), "cannot read: " + FileErrors.reason(e));
    }
  }

  /** Reads a file without making it an input of this run, which could not then replace it. */
  private byte[] contentOf(String name) {
    return new Inputs(call.host()).bytes(name, DotsFile.MOST_MEGABYTES);
  }

  /** Removes a file if it is there, and the folder of a language with its last one. */
  private void remove(String name) {
    Path file = call.host().path(name);
    String parent = name.substring(0, name.lastIndexOf('/'));
    try {
      if (Files.isRegularFile(file)) {
        Files.delete(file);
        if (!parent.equals(folder) && namesIn(parent).isEmpty()) {
          Files.delete(call.host().path(parent));
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          new Location.WholeFile(name), "cannot remove: " + FileErrors.reason(e));
    }
  }
}
