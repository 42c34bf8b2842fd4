/**
 * A model of a display module, from its pins to its glass. It does the usual thing for behaviour
 * that the datasheets leave open, and reports it as a {@link lcdc.emulator.Fault}.
 *
 * <p>{@link lcdc.emulator.LcdModule} hands each enable pulse to a {@code BusInterface}, which joins
 * half-bytes and minds the time. That drives a {@link lcdc.emulator.Controller}, which holds the
 * memory and executes instructions. A {@code Panel} turns that state into the {@link
 * lcdc.emulator.Glass}. What a chip has beyond an HD44780 is run from its profile, by {@code
 * ExtraRegisters}.
 *
 * <p>{@link lcdc.emulator.StreamPlayer} plays a stream on a module as firmware would. On I2C, an
 * {@link lcdc.emulator.I2cReceiver} stands between the two.
 */
package lcdc.emulator;
