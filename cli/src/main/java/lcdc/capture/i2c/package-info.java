/**
 * Finds a display on an I2C bus. {@link lcdc.capture.i2c.I2cWires} turns SDA and SCL into bytes.
 * {@link lcdc.capture.i2c.DisplayFinder} gathers the first bytes of each device, and {@code
 * BusReadings} tries each kind of chip and wiring on them. {@code I2cTrace} then gives the
 * display's pins behind the device that fits, through the emulator's model of that chip.
 */
package lcdc.capture.i2c;
