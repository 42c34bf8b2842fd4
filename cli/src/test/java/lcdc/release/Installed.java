package lcdc.release;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.command.Cli;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;

/** The release archive, unpacked, and a folder in which a shell finds its lcdc on the PATH. */
final class Installed {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static Path home;

  private final Path folder;
  private final Map<String, String> variables = new HashMap<>();

  Installed(Path folder) {
    Needs.programs("sh", "tar");
    this.folder = folder;
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    variables.put("XDG_CACHE_HOME", home().resolveSibling("cache").toString());
    variables.put(
        "PATH",
        String.join(
            File.pathSeparator,
            folder.resolve("stand-ins").toString(),
            home().resolve("bin").toString(),
            System.getenv("PATH")));
  }

  /** The top folder of the release. All tests share it, and so its class-data archive. */
  static synchronized Path home() {
    if (home == null) {
      String unpack =
          "rm -rf 'an install' && mkdir 'an install' && tar -xzf lcdc-*.tar.gz -C 'an install'"
              + " && echo 'an install'/*";
      home = TARGET.resolve(Subprocess.run(TARGET, "sh", "-c", unpack).succeeded().out().strip());
    }
    return home;
  }

  /** For writing and reading the folder's files. */
  Cli files() {
    return Cli.in(folder);
  }

  /** Puts a script ahead of the program of that name. */
  void standIn(String name, String script) {
    files().write("stand-ins/" + name, "#!/bin/sh\n" + script + "\n");
    sh("chmod +x stand-ins/" + name).succeeded();
  }

  /** Runs commands, which go through a file so that this JVM's locale cannot spoil them. */
  Subprocess sh(String commands) {
    files().write(".commands", commands);
    ProcessBuilder builder = new ProcessBuilder("sh", "-e", ".commands").directory(folder.toFile());
    builder.environment().putAll(variables);
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "MAKEFLAGS"));
    return Subprocess.run(builder);
  }
}
