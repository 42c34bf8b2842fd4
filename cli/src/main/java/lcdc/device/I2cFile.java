package lcdc.device;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lcdc.output.text.HexText;
import org.jspecify.annotations.Nullable;

/**
 * An open {@code /dev/i2c-N}. Each read or write is one transfer. Only an ioctl can say to which
 * address, and Java has none, so the calls go to the C library.
 */
final class I2cFile implements Closeable {
  private static final int O_RDWR = 2;
  private static final NativeLong I2C_SLAVE = new NativeLong(0x0703);

  /** A failure that is about one address, so that another may still work. */
  static final class AddressException extends IOException {
    private final boolean busy;

    AddressException(String message, boolean busy) {
      super(message);
      this.busy = busy;
    }

    /** Whether a driver holds the address; otherwise nothing answers there. */
    boolean isBusy() {
      return busy;
    }
  }

  /** The calls that are needed. JNA keeps the errno of the last. */
  interface LibC extends Library {
    int open(String path, int flags, Object... mode);

    int ioctl(int descriptor, NativeLong request, Object... argument);

    NativeLong read(int descriptor, byte[] bytes, NativeLong count);

    NativeLong write(int descriptor, byte[] bytes, NativeLong count);

    int close(int descriptor);

    String strerror(int errno);
  }

  private static @Nullable LibC loaded;

  private final LibC libc;
  private final Path file;
  private final int descriptor;
  private int address;

  I2cFile(Path file) throws IOException {
    this.libc = libc();
    this.file = file;
    this.descriptor = libc.open(file.toString(), O_RDWR);
    if (descriptor < 0) {
      int errno = Native.getLastError();
      throw new IOException(
          switch (errno) {
            case Errno.ENOENT, Errno.ENODEV, Errno.ENXIO ->
                "no such device; turn I2C on, as with \"sudo raspi-config nonint do_i2c 0\" or \"sudo modprobe i2c-dev\", and list the buses with \"i2cdetect -l\"";
            case Errno.EACCES, Errno.EPERM ->
                "permission denied; join its group, as with \"sudo usermod -aG i2c $USER\", and log in again";
            default -> "cannot open it: " + libc.strerror(errno);
          });
    }
  }

  private static synchronized LibC libc() throws IOException {
    if (!Platform.isLinux()) {
      throw new IOException("only Linux has such I2C devices; use a serial backpack");
    }
    try {
      loaded = loaded != null ? loaded : Native.load(Platform.C_LIBRARY_NAME, LibC.class);
      return loaded;
    } catch (LinkageError e) {
      throw new IOException(
          "cannot load the native part of JNA; name a folder that it may write to and run from, as with LCDC_JAVA_OPTS=-Djna.tmpdir=/var/tmp",
          e);
    }
  }

  /** The clock of a bus, where the device tree gives it, as on a Raspberry Pi. */
  static OptionalInt kilohertzOf(Path file) {
    try {
      Path real = file.toRealPath();
      Path adapter = real.resolveSibling("../sys/class/i2c-dev").resolve(real.getFileName());
      byte[] hertz = Files.readAllBytes(adapter.resolve("device/of_node/clock-frequency"));
      return OptionalInt.of(ByteBuffer.wrap(hertz).getInt() / 1000);
    } catch (IOException | BufferUnderflowException unknown) {
      return OptionalInt.empty();
    }
  }

  /** The advice for when nothing answers. */
  String howToFind() {
    String name = String.valueOf(file.getFileName());
    return "check the wiring and the power, find the address with \"i2cdetect -y "
        + (name.matches("i2c-\\d+") ? name.substring("i2c-".length()) : "BUS")
        + "\", and give it with --i2c-address";
  }

  /** Chooses the chip that transfers go to. It sends nothing. */
  void select(int chip) throws IOException {
    address = chip;
    if (libc.ioctl(descriptor, I2C_SLAVE, new NativeLong(chip)) < 0) {
      throw failure(Native.getLastError());
    }
  }

  int read() throws IOException {
    byte[] value = new byte[1];
    transfer(() -> libc.read(descriptor, value, new NativeLong(1)), 1);
    return value[0] & 0xFF;
  }

  void write(byte... bytes) throws IOException {
    transfer(() -> libc.write(descriptor, bytes, new NativeLong(bytes.length)), bytes.length);
  }

  /** One that breaks off is not repeated, since the chip may have had a part of it. */
  private void transfer(Supplier<NativeLong> call, int length) throws IOException {
    long done = call.get().longValue();
    if (done != length) {
      throw failure(done < 0 ? Native.getLastError() : Errno.EIO);
    }
  }

  private IOException failure(int errno) {
    return switch (errno) {
      case Errno.ENXIO, Errno.EREMOTEIO, Errno.EIO ->
          new AddressException(
              "nothing answers at " + HexText.literal(address) + "; " + howToFind(), false);
      case Errno.EBUSY ->
          new AddressException(
              "the address "
                  + HexText.literal(address)
                  + " is busy, as a kernel driver holds it; if that drives this display, use --device /dev/lcd, and else unbind it or remove its overlay",
              true);
      case Errno.EOPNOTSUPP ->
          new IOException(
              "this adapter knows only SMBus, and a display needs plain I2C transfers; take a bus that \"i2cdetect -l\" lists as \"I2C adapter\"");
      case Errno.ETIMEDOUT, Errno.EAGAIN ->
          new IOException(
              "the bus is stuck; check the wiring and the pull-up resistors of SDA and SCL");
      case Errno.ENOTTY ->
          new IOException(
              "this is no I2C bus; \"i2cdetect -l\" lists those, and -o writes to a file");
      case Errno.ENODEV -> new IOException("the I2C adapter has gone; check its cable");
      default ->
          new IOException(
              "the transfer to " + HexText.literal(address) + " failed: " + libc.strerror(errno));
    };
  }

  @Override
  public void close() {
    libc.close(descriptor);
  }
}
