package lcdc.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.ExpanderChip;
import lcdc.plan.FixedStreams;
import lcdc.plan.Memory;
import lcdc.stream.BinaryFormat;

/**
 * What one display holds.
 *
 * @param display the traits by which another display is told from it
 * @param device where it is connected; empty if the run that wrote the state did not know
 * @param backlight {@code on} or {@code off}; empty if the stream left the light to its player
 */
record DisplayState(String display, String device, String backlight, List<Memory> controllers) {
  /** The firmware may redraw its reserved slots at any time, so nothing is claimed of those. */
  static DisplayState of(
      Display display, String device, String backlight, List<Memory> controllers) {
    int slotSize = display.font().bytesPerSlot();
    List<Memory> claimed = new ArrayList<>();
    for (Memory memory : controllers) {
      List<Integer> cgram = new ArrayList<>(memory.cgram());
      for (int slot : display.reservedSlots()) {
        Collections.fill(cgram.subList(slot * slotSize, (slot + 1) * slotSize), Memory.UNKNOWN);
      }
      claimed.add(new Memory(memory.ddram(), cgram, memory.control()));
    }
    return new DisplayState(traitsOf(display), device, backlight, claimed);
  }

  /**
   * What a stream that sets the light to {@code wanted} can count on. A backpack's light changes
   * only when something is sent, so if it may be wrong, Display Control is made to be sent again.
   */
  List<Memory> controllersFor(String wanted) {
    if (wanted.isEmpty() || wanted.equals(backlight)) {
      return controllers;
    }
    List<Memory> doubted = new ArrayList<>();
    for (Memory memory : controllers) {
      doubted.add(new Memory(memory.ddram(), memory.cgram(), Memory.UNKNOWN));
    }
    return doubted;
  }

  boolean isOf(Display other, String otherDevice) {
    return display.equals(traitsOf(other))
        && (device.isEmpty() || otherDevice.isEmpty() || device.equals(otherDevice))
        && controllers.size() == other.geometry().controllers()
        && controllers.stream()
            .allMatch(memory -> memory.ddram().size() == other.geometry().ddram().size());
  }

  /** Timing, clock and look are left out: they change nothing of what a controller holds. */
  private static String traitsOf(Display display) {
    return String.join(
        " ",
        display.geometry().name(),
        display.font().toString(),
        controllerOf(display),
        wiringOf(display.bus()),
        display.rom().name().replace('\n', ' '));
  }

  /** With whatever else decides the start-up, so that a change of it is followed by a new one. */
  private static String controllerOf(Display display) {
    ControllerProfile profile = display.controller();
    StringBuilder traits = new StringBuilder(profile.name().replace('\n', ' '));
    if (!profile.isBuiltIn()) {
      traits
          .append(':')
          .append(
              Integer.toHexString(
                  Arrays.hashCode(BinaryFormat.encode(FixedStreams.reset(display)))));
    } else if (!display.supply().isEmpty()) {
      traits.append(':').append(display.supply()).append(':').append(display.contrast());
    }
    return traits.toString();
  }

  private static String wiringOf(Bus bus) {
    if (!(bus instanceof Bus.Expander i2c)) {
      return bus.keyword();
    }
    Backpack backpack = i2c.backpack();
    StringBuilder pins =
        new StringBuilder(backpack.chip() == ExpanderChip.PCF8574 ? "i2c:" : backpack.chip() + ":");
    pins.append(Integer.numberOfTrailingZeros(backpack.rs()));
    pins.append(Integer.numberOfTrailingZeros(backpack.enable()));
    backpack.data().forEach(mask -> pins.append(Integer.numberOfTrailingZeros(mask)));
    return pins.toString();
  }
}
