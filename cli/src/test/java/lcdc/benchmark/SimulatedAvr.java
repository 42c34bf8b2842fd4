package lcdc.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdc.benchmark.FrontPanel.Tick;
import lcdc.command.Cli;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.stream.Op;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;

/** Builds panels for an ATmega328P, and runs them in simavr with the emulator on their bus. */
final class SimulatedAvr {
  /** A built panel, and the bytes that it adds to a firmware without one. */
  record Firmware(String file, int flash, int ram) {}

  /**
   * One pass of a firmware's loop.
   *
   * @param longestCall the most writes in one update, each of which begins by reading the clock
   */
  record Pass(List<Op> writes, int longestCall, int events, int cycles, Glass glass) {}

  /** All passes, and the most bytes that were ever on the stack. */
  record Run(List<Pass> passes, int stack) {}

  private final Path folder;
  private final Firmware empty;

  SimulatedAvr(Path folder) {
    Needs.programs("gcc", "avr-gcc", "avr-size");
    Needs.file(Path.of("/usr/include/simavr/sim_avr.h"));
    this.folder = folder;
    tool("gcc", "-O1", "-o", "simulator", source("simulator.c"), "-lsimavr", "-lelf");
    this.empty = build(source("no-panel.c"), "empty.elf", new Firmware("", 0, 0));
  }

  Firmware byHand(FrontPanel panel) {
    return build(panel.folder().resolve("by-hand.c").toString(), panel.label() + ".elf", empty);
  }

  Firmware withLcdc(FrontPanel panel, String bus) {
    Cli.in(folder)
        .run("compile", panel.folder().resolve("ui.yaml").toString(), "--bus", bus, "-o", "ui.h")
        .succeeded();
    String file = panel.label() + "-" + bus + ".elf";
    return build(panel.folder().resolve("with-lcdc.c").toString(), file, empty);
  }

  /** The display starts at rest, with garbage in its memory, and must see no fault. */
  Run run(Firmware firmware, List<Tick> ticks, Display display) {
    Cli.in(folder).write("ticks", ticks.stream().map(SimulatedAvr::lineOf).collect(joining()));
    LcdModule module = LcdModule.atRest(display, 1);
    List<Pass> passes = new ArrayList<>();
    List<Op> writes = new ArrayList<>();
    int inCall = 0;
    int longestCall = 0;
    int events = 0;
    int stack = 0;
    for (String line : tool("./simulator", firmware.file(), "ticks").lines().toList()) {
      String[] words = line.split(" ", -1);
      int last = words.length == 1 ? 0 : Integer.parseInt(words[words.length - 1]);
      switch (words[0]) {
        case "write" -> {
          boolean isData = words[1].equals("1");
          module.write(1, isData, last);
          writes.add(isData ? new Op.Data(last) : new Op.Command(last));
          longestCall = Math.max(longestCall, ++inCall);
        }
        case "wait" -> module.advance(last * 1000L);
        case "clock" -> inCall = 0;
        case "event" -> events++;
        case "stack" -> stack = last;
        case "tick" -> {
          module.look();
          passes.add(new Pass(List.copyOf(writes), longestCall, events, last, module.glass()));
          writes.clear();
          inCall = 0;
          longestCall = 0;
          events = 0;
        }
        default -> throw new AssertionError("the simulator says: " + line);
      }
    }
    if (!module.faults().isEmpty() || passes.size() != ticks.size()) {
      throw new AssertionError(
          firmware.file() + ": " + passes.size() + " passes, " + module.faults());
    }
    return new Run(passes, stack);
  }

  private static String lineOf(Tick tick) {
    String sensors = tick.sensors().stream().map(Object::toString).collect(joining(" "));
    return tick.key() + " " + tick.millis() + " " + sensors + " " + tick.file() + "\n";
  }

  private Firmware build(String main, String file, Firmware less) {
    tool(
        "avr-gcc", "-mmcu=atmega328p", "-Os", "-I.", "-o", file, main, source("simulated-board.c"));
    String[] sizes = tool("avr-size", file).lines().toList().get(1).strip().split("\\s+", -1);
    int text = Integer.parseInt(sizes[0]);
    int data = Integer.parseInt(sizes[1]);
    int bss = Integer.parseInt(sizes[2]);
    return new Firmware(file, text + data - less.flash(), data + bss - less.ram());
  }

  private static String source(String name) {
    return FrontPanel.SOURCES.resolve(name).toString();
  }

  private String tool(String... command) {
    return Subprocess.run(folder, command).succeeded().out();
  }
}
