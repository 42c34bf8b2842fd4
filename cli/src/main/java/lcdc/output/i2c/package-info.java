/** A stream for a display on I2C: as a PCF8574's raw port bytes, or as a script of transfers. */
package lcdc.output.i2c;
