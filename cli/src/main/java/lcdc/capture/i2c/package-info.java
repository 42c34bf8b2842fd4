/**
 * Traces of the pins behind a PCF8574 backpack, where each byte written to the port sets all the
 * pins at once. {@link lcdc.capture.i2c.PortTrace} takes those bytes from a file, and times them by
 * the bus's clock. {@link lcdc.capture.i2c.I2cTrace} decodes them from a trace of SDA and SCL.
 */
package lcdc.capture.i2c;
