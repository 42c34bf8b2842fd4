package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.emulator.FaultKind;
import lcdc.emulator.Glass;
import lcdc.emulator.LcdModule;
import lcdc.emulator.LcdModule.Pulse;
import lcdc.emulator.StreamPlayer;
import lcdc.stream.I2cEncoder;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * What a program has sent to a display, as it printed it: see trace.h. One that is watched at its
 * pins prints {@code pulse ENABLES RS DATA} in place of writes.
 */
record Trace(List<Event> events) {
  private static final int COMMAND = 0;
  private static final int DATA = 1;
  private static final int RESET = 2;

  record Event(String name, List<Integer> values) {
    int first() {
      return values.get(0);
    }
  }

  /** The display at one of the program's marks, and the writes since the mark before. */
  record Look(int value, Glass glass, boolean atRest, int writes) {
    /** The codes of all cells, as characters. */
    String text() {
      return glass.codes().cells().stream().map(Character::toString).collect(Collectors.joining());
    }
  }

  static Trace parse(String text) {
    List<Event> events = new ArrayList<>();
    for (String line : text.lines().toList()) {
      List<String> words = List.of(line.split(" "));
      List<Integer> values = words.stream().skip(1).map(Integer::decode).toList();
      events.add(new Event(words.get(0), values));
    }
    return new Trace(events);
  }

  /** Plays it on a display that has just been powered on, which must see no other fault. */
  List<Look> playOn(Display display, FaultKind... tolerated) {
    return playOn(LcdModule.cold(display, events.size()), tolerated);
  }

  List<Look> playOn(LcdModule module, FaultKind... tolerated) {
    List<Look> looks = new ArrayList<>();
    int enables = 1;
    int writes = 0;
    I2cEncoder.Wire wire =
        module.display().bus() instanceof Bus.I2c ? StreamPlayer.wireTo(module) : null;
    List<LcdModule.Transfer> arrived = new ArrayList<>();
    module.onTransfer(arrived::add);
    for (Event event : events) {
      writes += event.name().equals("write") && event.first() <= RESET ? 1 : 0;
      switch (event.name()) {
        case "wait" -> module.advance(event.first() * 1000L);
        case "port" -> {
          arrived.clear();
          wire.start();
          event.values().forEach(wire::write);
          writes += arrived.size();
        }
        case "write" -> enables = write(module, enables, event.first(), event.values().get(1));
        case "pulse" ->
            module.pulse(
                new Pulse(
                    event.first(), event.values().get(1) == DATA, false, event.values().get(2)));
        case "mark" -> {
          looks.add(look(module, event.first(), writes));
          writes = 0;
        }
        default -> throw new AssertionError("unknown event " + event);
      }
    }
    module.finish();
    assertThat(module.faults())
        .filteredOn(fault -> !List.of(tolerated).contains(fault.kind()))
        .isEmpty();
    return looks;
  }

  /** The values of all events of one name. */
  List<Integer> all(String name) {
    return events.stream()
        .filter(event -> event.name().equals(name))
        .flatMap(event -> event.values().stream())
        .toList();
  }

  /** The writes to one controller, and the waits beyond that which follows each of them. */
  InstructionStream stream() {
    List<Op> ops = new ArrayList<>();
    boolean followsWrite = false;
    for (Event event : events) {
      boolean isWrite = event.name().equals("write");
      if (isWrite) {
        int value = event.values().get(1);
        ops.add(
            switch (event.first()) {
              case COMMAND -> new Op.Command(value);
              case DATA -> new Op.Data(value);
              default -> new Op.ResetWrite(value);
            });
      } else if (!followsWrite) {
        ops.add(new Op.Wait(event.first()));
      }
      followsWrite = isWrite;
    }
    return new InstructionStream(ops);
  }

  /** The data bytes as text, with each instruction in angle brackets. */
  String written() {
    StringBuilder text = new StringBuilder();
    for (Event event : events) {
      if (event.name().equals("write") && event.first() == DATA) {
        text.appendCodePoint(event.values().get(1));
      } else if (event.name().equals("write") && event.first() == COMMAND) {
        text.append("<%02X>".formatted(event.values().get(1)));
      }
    }
    return text.toString();
  }

  private static int write(LcdModule module, int enables, int kind, int value) {
    switch (kind) {
      case COMMAND, DATA -> module.write(enables, kind == DATA, value);
      case RESET -> module.pulse(new Pulse(enables, false, false, value));
      default -> {
        return value;
      }
    }
    return enables;
  }

  private static Look look(LcdModule module, int value, int writes) {
    module.look();
    boolean atRest =
        IntStream.range(0, module.display().geometry().controllers())
            .allMatch(number -> module.controller(number).isAtRest());
    return new Look(value, module.glass(), atRest, writes);
  }
}
