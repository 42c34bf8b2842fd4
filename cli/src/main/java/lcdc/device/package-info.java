/**
 * Where {@code lcdc run} sends its changes. A {@link lcdc.device.Device} is a display on Linux's
 * I2C bus, behind the kernel's own driver or on a serial port. {@link lcdc.device.DeviceKind} tells
 * them apart by name. A {@link lcdc.device.FileEncoder} gives a file what such a display would be
 * sent.
 *
 * <p>Every failure is an {@code IOException} whose message gives the cause and the cure. JNA and
 * jSerialComm are each used by one class, so neither is loaded until its kind of device is opened.
 */
package lcdc.device;
