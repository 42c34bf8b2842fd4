/** A stream as the port bytes of an I2C backpack: raw, or in a script that sends them. */
package lcdc.output.i2c;
