package lcdc.command.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import lcdc.api.PlaceDots;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.LayoutInput;
import lcdc.command.option.Subcommand;
import lcdc.layout.Editions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Check layouts as compile would, and compare their screens with stored ones.",
    description =
        "All layouts are checked in all their languages, also after an error. If all is well, nothing is printed.",
    footer = {
      "  lcdc check samples/*.yaml",
      "  lcdc check samples/thermostat.yaml --bus i2c --budget 100ms --stats",
      "  lcdc check samples/washer.yaml --strict --stats"
    })
public final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "LAYOUT", description = "YAML layouts, or - for standard input.")
  private List<String> layoutNames = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Make an error of every warning, such as a missing translation.")
  private boolean strict;

  @Option(
      names = "--against",
      paramLabel = "DIR",
      description =
          "Compare every screen, menu, message and animation with the dots stored in DIR, and draw what differs there.")
  private @Nullable String storeName;

  @Option(
      names = "--update",
      description = "With --against, store the dots in place of comparing them.")
  private boolean update;

  @Mixin private PlanningOptions planning;
  @Mixin private LayoutInput input;
  @Mixin private WatchOption watch;

  @Override
  public void run(Invocation call) {
    if (storeName != null) {
      requireFolderForEach(storeName);
    } else if (update) {
      throw new UsageException("--update needs the folder to store the dots in; add --against DIR");
    }
    watch.begin(call, !layoutNames.isEmpty() || input.hasTextFile());
    if (layoutNames.isEmpty()) {
      call.apart(this::checkText);
    }
    for (String name : layoutNames) {
      call.apart(part -> checkLayout(part, name));
    }
    if (strict) {
      call.diagnostics().failOnWarnings();
    }
  }

  private void checkText(Invocation call) {
    call.toolchain().check(input.read(call, null), planning.chosen(call::print), planning.prefix());
  }

  private void checkLayout(Invocation call, String name) {
    Consumer<String> print =
        table ->
            call.print(layoutNames.size() > 1 ? Inputs.label(name) + "\n" + table + "\n" : table);
    List<Editions.Edition> editions =
        call.toolchain()
            .check(input.editions(call, name), planning.chosen(print), planning.prefix(name));
    if (strict && update) {
      // A layout that is going to fail must not be stored.
      call.diagnostics().failOnWarnings();
    }
    if (storeName == null || call.diagnostics().hasErrors()) {
      return;
    }
    List<PlaceDots> places = new ArrayList<>();
    editions.forEach(edition -> places.addAll(call.toolchain().dotsOf(edition)));
    String folder = storeName.replaceFirst("/$", "") + "/" + folderOf(name);
    StoredDots stored = new StoredDots(call, folder, places, !input.picksLanguage());
    if (update) {
      stored.update();
    } else {
      stored.compare();
    }
  }

  private void requireFolderForEach(String store) {
    if (store.isEmpty()) {
      throw new UsageException("the folder of --against is empty; is a shell variable not set?");
    } else if (layoutNames.isEmpty() || layoutNames.contains(Inputs.STANDARD_STREAM)) {
      throw new UsageException("--against stores dots under the name of a layout's file; name one");
    }
    Map<String, String> byFolder = new HashMap<>();
    for (String name : layoutNames) {
      String other = byFolder.put(folderOf(name).toLowerCase(Locale.ROOT), name);
      if (other != null) {
        throw new UsageException(
            other
                + " and "
                + name
                + " would share the folder \""
                + folderOf(name)
                + "\" of --against; check them apart, each against a folder of its own");
      }
    }
  }

  /** A layout's folder among the stored dots. It never starts with a full stop, as ".." would. */
  private static String folderOf(String layout) {
    return FileNames.stem(layout).replaceFirst("^\\.", "_");
  }
}
