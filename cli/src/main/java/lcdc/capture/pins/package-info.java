/**
 * Turns the levels of the display's pins into enable pulses. A {@link lcdc.capture.pins.PinTrace}
 * gives one change of levels after another; it is read once and never held in memory. {@link
 * lcdc.capture.pins.PulseDecoder} sends the emulator a pulse at each falling edge of E, while
 * {@code EdgeTimes} checks setup, hold and cycle times against the datasheets.
 *
 * <p>Behind a PCF8574 backpack, each byte written to the port sets all the pins at once. {@code
 * PortTrace} takes those bytes from a file, and {@code I2cTrace} from a trace of SDA and SCL.
 */
package lcdc.capture.pins;
