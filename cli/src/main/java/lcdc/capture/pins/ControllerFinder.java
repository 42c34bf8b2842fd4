package lcdc.capture.pins;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.emulator.Controller;
import lcdc.emulator.LcdModule;
import lcdc.emulator.LcdModule.Transfer;
import lcdc.stream.Instruction;

/**
 * Tells another controller from an HD44780 by the first pulses. The instructions that set its glass
 * up look, to an HD44780, like CGRAM addresses that no data follows. A profile fits if it gives all
 * of those a meaning, and of the profiles that fit, the one with the fewest faults is taken.
 */
final class ControllerFinder {
  /** One address that is set in vain may be a driver's quirk. */
  private static final int LEAST_EVIDENCE = 2;

  private static final int I2C_ADDRESSES = 128;

  private final Opening opening;
  private final LcdModule module;
  private int idleAddresses;
  private boolean awaitsData;

  private ControllerFinder(Opening opening) {
    this.opening = opening;
    module = opening.start().moduleOf(opening.display());
    module.onTransfer(this::follow);
    opening.playOn(module);
    module.finishRecording();
  }

  /**
   * The opening as the controller that fits would take it.
   *
   * @param others the display with each controller that it may have instead
   */
  static Opening find(Opening usual, Supplier<List<Display>> others) {
    if (new ControllerFinder(usual).idleAddresses < LEAST_EVIDENCE) {
      return usual;
    }
    Display display = usual.display();
    String bus = display.bus().keywordAtController();
    return others.get().stream()
        .filter(other -> other.controller().buses().contains(bus))
        .map(other -> usual.on(other.withGeometry(display.geometry()).withBus(display.bus())))
        .map(ControllerFinder::new)
        .filter(trial -> trial.idleAddresses == 0)
        .min(
            Comparator.comparingInt(ControllerFinder::faults)
                .thenComparingInt(ControllerFinder::stepsFromUsualAddress))
        .map(trial -> trial.opening)
        .orElse(usual);
  }

  private void follow(Transfer transfer) {
    boolean isInstruction = transfer.kind() == Transfer.Access.INSTRUCTION;
    Controller.ExtraMeaning extra = module.controller(0).extraMeaning();
    idleAddresses += awaitsData && isInstruction ? 1 : 0;
    awaitsData =
        isInstruction
            && (extra == null || !extra.replaces())
            && Instruction.decode(transfer.value()) instanceof Instruction.SetCgramAddress;
  }

  private int faults() {
    return module.faults().size();
  }

  /** Jumpers only raise a chip's address. */
  private int stepsFromUsualAddress() {
    Display display = opening.display();
    return display.bus() instanceof Bus.NativeI2c i2c
        ? Math.floorMod(i2c.usualAddress() - display.controller().address(), I2C_ADDRESSES)
        : 0;
  }
}
