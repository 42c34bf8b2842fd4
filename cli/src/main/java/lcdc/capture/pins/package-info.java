/**
 * Turns the levels of the display's pins into enable pulses. A {@link lcdc.capture.pins.PinTrace}
 * gives one change of levels after another; it is read once, and only its head is kept, in a {@link
 * lcdc.capture.pins.Lookahead}, for trying readings on. {@link lcdc.capture.pins.PulseDecoder}
 * sends the emulator a pulse at each falling edge of E, while {@code EdgeTimes} checks setup, hold
 * and cycle times against the datasheets. {@link lcdc.capture.pins.Opening} judges the first
 * pulses: how they found the display, and whether they are a display's traffic at all. {@code
 * ControllerFinder} tells from them which controller they are meant for.
 */
package lcdc.capture.pins;
