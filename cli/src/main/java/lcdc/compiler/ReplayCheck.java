package lcdc.compiler;

import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.emulator.Controller;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.plan.FixedStreams;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Slots;
import lcdc.screen.Animation;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * Plays one stream in the emulator, from garbage in whatever its origin leaves unknown, and refuses
 * it unless it keeps every promise. A refusal is a fault of the planner, never of the layout.
 */
final class ReplayCheck {
  /** The second lap starts from what the first left, and the third shows that this repeats. */
  private static final int LAPS = 3;

  private static final Instruction BOTH_CURSORS = new Instruction.DisplayControl(true, true, true);

  private final Inspector inspector;
  private final Origin origin;
  private final boolean steady;
  private final LcdModule module;
  private final Slots lasting;

  ReplayCheck(
      CompiledStream.StreamRole role,
      Display display,
      Origin origin,
      Slots lasting,
      boolean steady) {
    long seed = role.label().hashCode();
    this.origin = origin;
    this.steady = steady;
    this.lasting = lasting;
    this.module =
        origin.justReset() ? LcdModule.cold(display, seed) : LcdModule.atRest(display, seed);
    this.inspector = new Inspector(role, module);
    for (int i = 0; !origin.justReset() && i < origin.controllers().size(); i++) {
      preset(module.controller(i), origin.controllers().get(i));
    }
  }

  /**
   * A start-up that a user wrote must do what the planner counts on. If not, the file is at fault.
   */
  static void checkProfile(Display display) {
    LcdModule module = LcdModule.cold(display, 0);
    Controller controller = module.controller(0);
    // A restart finds other contents and another entry mode than power-on leaves.
    for (int index = 0; index < display.geometry().ddram().size(); index++) {
      controller.ram().setDdram(index, '?');
    }
    controller.preset(new Instruction.EntryMode(true, true));
    StreamPlayer.play(module, FixedStreams.reset(display));
    boolean isBlank = true;
    for (int index = 0; index < display.geometry().ddram().size(); index++) {
      isBlank &= controller.ram().ddram(index) == Symbol.Code.BLANK.value();
    }
    String problem = null;
    if (!module.faults().isEmpty()) {
      problem = "causes a fault: " + module.faults().get(0).cause();
    } else if (controller.function().eightBit() == display.bus().hasFourLines()
        || controller.font() != display.font()) {
      problem = "sets the wrong bus width or font; its last function set should be 20+DL+N+F";
    } else if (!isBlank
        || !controller.isAtRest()
        || controller.isInCgram()
        || controller.address() != 0
        || !controller.control().equals(Instruction.DisplayControl.NO_CURSOR)) {
      problem =
          "does not end at rest; go back to the ordinary instructions, and then send 0C 01 06";
    }
    if (problem != null) {
      throw new BadInputException(
          new Location.WholeFile(display.controller().name()),
          "for a "
              + display.geometry()
              + " on "
              + display.bus().keyword()
              + ", the start-up "
              + problem);
    }
  }

  /** Plays reset from cold, then setup, then rest from the worst state that a frame can leave. */
  static void checkFixedStreams(
      Display display,
      InstructionStream reset,
      InstructionStream setup,
      InstructionStream rest,
      Slots lasting) {
    LcdModule module = LcdModule.cold(display, 0);
    StreamPlayer.play(module, reset);
    new Inspector(CompiledStream.Fixed.RESET, module).requireEndAtRest();

    Inspector afterSetup = new Inspector(CompiledStream.Fixed.SETUP, module);
    StreamPlayer.play(module, setup);
    afterSetup.requireLoaded(lasting);
    afterSetup.requireEndAtRest();

    for (int i = 0; i < display.geometry().controllers(); i++) {
      boolean shifts = display.controller().has(Capability.SHIFTS_DISPLAY);
      if (shifts) {
        module.controller(i).preset(new Instruction.ShiftDisplay(true));
      }
      module.controller(i).preset(new Instruction.EntryMode(false, shifts));
      module.controller(i).preset(new Instruction.SetCgramAddress(0));
    }
    StreamPlayer.play(module, rest);
    new Inspector(CompiledStream.Fixed.REST, module).requireEndAtRest();
  }

  void checkScreen(InstructionStream stream, Screen screen, Slots slots, List<PlacedField> kept) {
    List<Integer> keptCodes = inspector.codesIn(kept);
    List<Glyph> untouchable = inspector.untouchableSlots(lasting);
    SteadyWatch watch = startWatch(screen, kept);
    StreamPlayer.play(
        module,
        stream,
        1,
        new StreamPlayer.Listener() {
          @Override
          public void hold(int millis) {
            inspector.require(false, "a screen holds a frame");
          }

          @Override
          public void step(int index, Op op) {
            inspector.require(watch.isUnchanged(), "a steady cell flickers");
          }
        });
    inspector.requireShowing(screen, kept, keptCodes);
    inspector.requireLoaded(slots);
    inspector.requireUntouched(untouchable, lasting);
    inspector.requireEndAtRest();
  }

  void checkAnimation(InstructionStream stream, Animation animation, Slots fieldSlots) {
    List<Glyph> untouchable = inspector.untouchableSlots(lasting);
    FrameCheck frames = new FrameCheck(animation, fieldSlots);
    int laps = animation.loops() ? LAPS : 1;
    StreamPlayer.play(module, stream, laps, frames);
    inspector.require(stream.loops() == animation.loops(), "it does not end as it should");
    inspector.require(frames.held == laps * animation.frames().size(), "frames are missing");
    inspector.requireUntouched(untouchable, lasting);
    inspector.requireNoFault();
  }

  /** Looks at each frame as it is held, and fills its fields as firmware might. */
  private final class FrameCheck implements StreamPlayer.Listener {
    private final Animation animation;
    private final Slots fieldSlots;
    private int held;
    private List<Integer> keptCodes = List.of();
    private List<PlacedField> kept = List.of();
    private SteadyWatch watch;

    FrameCheck(Animation animation, Slots fieldSlots) {
      this.animation = animation;
      this.fieldSlots = fieldSlots;
      this.watch = startWatch(frame(0).screen(), kept);
    }

    @Override
    public void step(int index, Op op) {
      inspector.require(watch.isUnchanged(), "a steady cell flickers");
    }

    @Override
    public void hold(int millis) {
      Animation.Frame frame = frame(held++);
      Screen screen = frame.screen();
      inspector.require(millis == frame.holdMillis(), "a frame is held for the wrong time");
      inspector.requireShowing(screen, kept, keptCodes);
      boolean isLast = !animation.loops() && held == animation.frames().size();
      if (isLast || !screen.fields().isEmpty()) {
        inspector.requireAtRest();
        inspector.requireFieldsLoaded(screen, fieldSlots);
        fillFields(screen);
      }
      Screen next = frame(held).screen();
      kept = next.fieldsSharedWith(screen);
      keptCodes = inspector.codesIn(kept);
      watch =
          steady && !isLast ? SteadyWatch.between(module, screen, next) : SteadyWatch.none(module);
    }

    private Animation.Frame frame(int count) {
      return animation.frames().get(count % animation.frames().size());
    }

    private void fillFields(Screen screen) {
      Geometry geometry = module.display().geometry();
      for (PlacedField placed : screen.fields()) {
        for (int row = placed.row(); row < placed.row() + placed.field().height(); row++) {
          for (int i = 0; i < placed.field().width(); i++) {
            Controller controller = module.controller(geometry.controllerOf(row));
            controller.ram().setDdram(geometry.indexOf(row, placed.column() + i), 'A' + held % 26);
          }
        }
      }
      for (int i = 0; i < geometry.controllers(); i++) {
        // A put leaves a visible cursor where it was, but no later frame may count on that.
        if (screen.cursor() == null) {
          module.controller(i).forgetAddress();
        }
      }
    }
  }

  private SteadyWatch startWatch(Screen screen, List<PlacedField> kept) {
    return steady && !origin.justReset()
        ? SteadyWatch.from(module, origin, screen, kept)
        : SteadyWatch.none(module);
  }

  private static void preset(Controller controller, Memory memory) {
    for (int index = 0; index < memory.ddram().size(); index++) {
      if (memory.ddram().get(index) != Memory.UNKNOWN) {
        controller.ram().setDdram(index, memory.ddram().get(index));
      }
    }
    for (int address = 0; address < memory.cgram().size(); address++) {
      if (memory.cgram().get(address) != Memory.UNKNOWN) {
        controller.ram().setCgram(address, memory.cgram().get(address));
      }
    }
    boolean known = memory.control() != Memory.UNKNOWN;
    controller.preset(known ? Instruction.decode(memory.control()) : BOTH_CURSORS);
  }
}
