package lcdc.command;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lcdc.command.io.Host;
import lcdc.font.Resources;

/**
 * Runs the everyday commands once, in a scratch folder that the launcher names, and loads the rest
 * of lcdc. The launcher watches which classes that loads, and puts those in its class-data archive.
 */
public final class Rehearsal {
  private static final List<String> FILES =
      List.of("ui.yaml", "film.yaml", "live.yaml", "live.po", "live.csv", "vars.yaml");
  private static final List<String> COMMANDS =
      List.of(
          "preview -d 8x1 -t a --style plain --scale 1 -o row.png",
          "preview -d 8x1 -t a --style plain --scale 1 -o row.gif",
          "glyph row.png",
          "compile ui.yaml -o ui.h --depfile ui.d --stats --budget 1s --set version=2",
          "compile ui.yaml --screen main --from splash -o main.bin",
          "compile ui.yaml --screen main -f list",
          "compile -d 16x2 -t a --state state -f i2c-sh",
          "compile -d 16x2 -t b --state state -f i2c-sh --wrap --replace ?",
          "compile ui.yaml --screen main -o main.bin",
          "compile film.yaml --vars vars.yaml -f json",
          "compile film.yaml --bus i2c -f asm",
          "compile film.yaml --screen busy -f hex",
          "check ui.yaml",
          "preview ui.yaml -o sheet.png",
          "preview ui.yaml --screen main -o main.png",
          "preview ui.yaml --screen main -o main.svg",
          "preview ui.yaml --screen main",
          "preview ui.yaml --screen boot -o boot.gif",
          "compile live.yaml -o live.h --stats",
          "preview live.yaml -o live.png",
          "preview live.yaml --keys ok,down,ok --language de --at 2s --set room=19.5",
          "run -d 16x2 -t a -o run.bin",
          "decode main.bin -d 20x4",
          "compile --help");

  private Rehearsal() {}

  public static void main(String[] arguments) throws Exception {
    Main.prepareJvm();
    perform(Host.ofThisProcess(), Path.of(arguments[0]));
    loadClassesBeside(Main.class);
    loadClassesBeside(Resources.class);
  }

  /** Other layouts need other classes, and for one that the archive lacks a jar must be opened. */
  private static void loadClassesBeside(Class<?> member) throws Exception {
    URI jar = member.getProtectionDomain().getCodeSource().getLocation().toURI();
    try (ZipFile entries = new ZipFile(new File(jar))) {
      for (ZipEntry entry : Collections.list(entries.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.endsWith(".class") && !name.startsWith("lcdc.build.")) {
          Class.forName(name.replace(".class", ""), false, member.getClassLoader());
        }
      }
    }
  }

  /** Returns the commands that failed, of which a test allows none. */
  static List<String> perform(Host real, Path folder) throws IOException {
    for (String name : FILES) {
      Files.writeString(folder.resolve(name), Resources.text(Rehearsal.class, "rehearsal/" + name));
    }
    Host host = new Host(real.in(), real.out(), real.err(), folder, real.variables());
    List<String> failed = new ArrayList<>();
    for (String command : COMMANDS) {
      if (Main.run(host, command.split(" ", -1)) != 0) {
        failed.add(command);
      }
    }
    return failed;
  }
}
