package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Display;
import lcdc.plan.Goal.Measure;
import lcdc.stream.Cost;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * The least that each kind of write costs, in nanoseconds or thousandths of a byte. They are read
 * off {@link Cost}, by trying each kind after each other.
 *
 * @param address a DDRAM address, or any shift
 * @param instruction an entry mode, a display control or a CGRAM address
 * @param slow Clear or Home
 * @param toCommand the surcharge on an instruction after data
 * @param toData the surcharge on data after an instruction
 * @param opening the surcharge on any write after a hold
 * @param resume the further surcharge on the first data byte after a hold
 */
record LeastPrices(
    long data,
    long address,
    long instruction,
    long slow,
    long toCommand,
    long toData,
    long opening,
    long resume) {
  static final int PER_BYTE = 1000;

  /** The price of what cannot be done. A few can be added up without overflow. */
  static final long NEVER = Long.MAX_VALUE / 16;

  private static final Op DATA = new Op.Data(0);
  private static final List<Op> ADDRESSES =
      List.of(
          new Instruction.SetDdramAddress(0).op(),
          new Instruction.ShiftCursor(true).op(),
          new Instruction.ShiftDisplay(true).op());
  private static final List<Op> INSTRUCTIONS =
      List.of(
          Instruction.EntryMode.AT_REST.op(),
          Instruction.DisplayControl.NO_CURSOR.op(),
          new Instruction.SetCgramAddress(0).op());
  private static final List<Op> SLOW =
      List.of(new Instruction.Clear().op(), new Instruction.Home().op());

  /** A jump to a DDRAM cell, from one run of data to another. */
  long jump() {
    return toCommand + address + toData;
  }

  /** The same to a CGRAM cell. */
  long cgramJump() {
    return toCommand + instruction + toData;
  }

  /** The least for shifting the display by one cell, which a data byte can also do. */
  long turn() {
    return Math.min(address, data);
  }

  LeastPrices withData(long price) {
    return new LeastPrices(price, address, instruction, slow, toCommand, toData, opening, resume);
  }

  /**
   * Measures costs on one display.
   *
   * @param controllers how many each write goes to; it is priced at the share of one
   */
  record Meter(Display display, Measure measure, int controllers) {
    long costOf(List<Op> ops) {
      Cost cost = Cost.of(new InstructionStream(ops), display);
      return measure == Measure.TIME ? cost.nanos() : (long) cost.bytes() * PER_BYTE;
    }

    LeastPrices prices() {
      long data = base(DATA);
      long toCommand = commandSurcharge(List.of(DATA));
      long toData = NEVER;
      for (Op command : commands()) {
        toData = Math.min(toData, dataSurcharge(List.of(command)));
      }
      List<Op> heldData = List.of(DATA, Op.Mark.HOLD);
      long opening = Math.min(dataSurcharge(heldData), commandSurcharge(heldData) - toCommand);
      for (Op command : commands()) {
        List<Op> held = List.of(command, Op.Mark.HOLD);
        opening = Math.min(opening, Math.min(dataSurcharge(held) - toData, commandSurcharge(held)));
      }
      long slow = base(SLOW);
      return new LeastPrices(
          data,
          // Home is an address too, on a controller where it is that quick.
          Math.min(base(ADDRESSES), slow),
          base(INSTRUCTIONS),
          slow,
          toCommand,
          toData,
          opening,
          Math.min(dataSurcharge(heldData) - opening, toCommand + toData));
    }

    /** How much more than its least a data byte costs after some steps. */
    long dataSurcharge(List<Op> before) {
      return after(before, DATA) - base(DATA);
    }

    /** The same for any instruction. */
    long commandSurcharge(List<Op> before) {
      long least = NEVER;
      for (Op command : commands()) {
        least = Math.min(least, after(before, command) - base(command));
      }
      return least;
    }

    private long base(List<Op> kind) {
      long least = NEVER;
      for (Op op : kind) {
        least = Math.min(least, base(op));
      }
      return least;
    }

    private long base(Op op) {
      return Math.min(after(List.of(DATA), op), after(List.of(ADDRESSES.get(0)), op));
    }

    private long after(List<Op> before, Op op) {
      List<Op> ops = new ArrayList<>();
      for (Op earlier : before) {
        if (!(earlier instanceof Op.Select)) {
          ops.add(earlier);
        }
      }
      ops.add(0, new Op.Select((1 << controllers) - 1));
      long without = costOf(ops);
      ops.add(op);
      return (costOf(ops) - without) / controllers;
    }

    private static List<Op> commands() {
      List<Op> commands = new ArrayList<>(ADDRESSES);
      commands.addAll(INSTRUCTIONS);
      commands.addAll(SLOW);
      return commands;
    }
  }
}
