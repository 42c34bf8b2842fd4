package lcdc.device;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.FileErrors;
import lcdc.display.Display;
import lcdc.output.protocol.CellEncoder;
import lcdc.output.protocol.CellProtocol;
import lcdc.output.protocol.CharLcd;
import lcdc.output.protocol.MatrixOrbital;
import org.jspecify.annotations.Nullable;

/** The kinds of device file, each with the format that it is sent. */
public enum DeviceKind {
  I2C("i2c-raw", "i2c-\\d+"),
  KERNEL("charlcd", "lcd\\d*"),
  SERIAL(
      "matrix-orbital", "tty.+|cu\\..+|cua.+|rfcomm\\d+|serial\\d+|usb-.+|pts/\\d+|(?i:COM\\d+)");

  /** That of Matrix Orbital's displays as they are sold. */
  public static final int USUAL_BAUD = 19_200;

  private final String format;
  private final String names;

  DeviceKind(String format, String names) {
    this.format = format;
    this.names = names;
  }

  /** The kind that a file's name shows, or else the name of the file that it is a link to. */
  public static Optional<DeviceKind> of(Path file) {
    Optional<DeviceKind> kind = named(file);
    try {
      return kind.isPresent() ? kind : named(file.toRealPath());
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  public static Optional<DeviceKind> ofFormat(String format) {
    return Stream.of(values()).filter(kind -> kind.format.equals(format)).findFirst();
  }

  private static Optional<DeviceKind> named(Path file) {
    Path folder = file.getParent();
    String name = (folder != null && folder.endsWith("pts") ? "pts/" : "") + file.getFileName();
    return Stream.of(values()).filter(kind -> name.matches(kind.names)).findFirst();
  }

  /**
   * What opens a display of this kind.
   *
   * @param address for I2C; without it the usual ones are tried
   * @param baud for a serial port
   * @param messages hears which address was taken, and of a bus that is too fast
   * @throws BadInputException if this kind of device cannot drive such a display
   */
  public Device.Opener opener(
      Path file,
      Display display,
      @Nullable Integer address,
      int baud,
      BiConsumer<Severity, String> messages) {
    if (this == I2C) {
      return new I2cDevice.Finder(file, display, address, messages);
    }
    CellProtocol protocol = this == KERNEL ? new CharLcd() : new MatrixOrbital();
    CellEncoder encoder = new CellEncoder(protocol, display);
    return () ->
        new CellDevice(encoder, this == KERNEL ? openDriver(file) : SerialLine.open(file, baud));
  }

  private static OutputStream openDriver(Path file) throws IOException {
    try {
      return Files.newOutputStream(file, StandardOpenOption.WRITE);
    } catch (NoSuchFileException e) {
      throw new IOException(
          "no such device; the kernel makes it once a device-tree overlay describes the display, as \"dtoverlay=hd44780-lcd\" does on a Raspberry Pi",
          e);
    } catch (AccessDeniedException e) {
      throw new IOException(
          "permission denied; give it to a group of yours with a udev rule such as KERNEL==\"lcd\", GROUP=\"dialout\", MODE=\"0660\"",
          e);
    } catch (IOException e) {
      String reason = FileErrors.reason(e);
      throw new IOException(
          reason.endsWith("busy")
              ? "another program has it open, and the driver takes one at a time; stop that program"
              : reason,
          e);
    }
  }
}
