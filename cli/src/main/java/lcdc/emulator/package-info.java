/**
 * A model of a display module, from its pins to its glass. It does the usual thing for behaviour
 * that the datasheets leave open, and reports it as a {@link lcdc.emulator.Fault}.
 *
 * <p>{@link lcdc.emulator.LcdModule} hands each enable pulse to a {@code BusInterface}, which joins
 * half-bytes and minds the time. That drives a {@link lcdc.emulator.Controller}, which holds the
 * memory and executes instructions. A {@code Panel} turns that state into the {@link
 * lcdc.emulator.Glass}.
 */
package lcdc.emulator;
