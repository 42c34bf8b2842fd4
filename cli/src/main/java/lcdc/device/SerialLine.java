package lcdc.device;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A serial port, at 8N1 and without flow control. A write lasts as long as its bytes take. */
final class SerialLine extends OutputStream {
  private static final int BITS_PER_BYTE = 10;
  private static final String MISSING =
      "no such device; plug the backpack in, and look for its name under /dev/serial/by-id";

  private static final Semaphore NONE_OPEN = new Semaphore(1);
  private static boolean guardsExit;

  private final SerialPort port;
  private final int baud;

  private SerialLine(SerialPort port, int baud) {
    this.port = port;
    this.baud = baud;
  }

  static OutputStream open(Path file, int baud) throws IOException {
    boolean isWindows = file.getFileSystem().getSeparator().equals("\\");
    // For a missing file, the library would try another of the same name in /dev.
    if (!isWindows && !Files.exists(file)) {
      throw new IOException(MISSING);
    }
    SerialPort port;
    try {
      port = SerialPort.getCommPort((isWindows ? file : file.toRealPath()).toString());
    } catch (SerialPortInvalidPortException e) {
      throw new IOException(MISSING, e);
    } catch (LinkageError e) {
      throw new IOException(
          "cannot load the native part of jSerialComm; it needs a folder that it may write to and run from, such as /tmp or your home folder",
          e);
    }
    port.setComPortParameters(baud, Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(SerialPort.TIMEOUT_WRITE_BLOCKING, 0, 0);
    if (!port.openPort()) {
      throw new IOException(whyNotOpen(port.getLastErrorCode(), baud));
    }
    holdExit();
    return new SerialLine(port, baud);
  }

  /** At a signal the library would close the port at once, perhaps in the middle of a command. */
  private static synchronized void holdExit() {
    NONE_OPEN.drainPermits();
    if (!guardsExit) {
      SerialPort.addShutdownHook(new Thread(SerialLine::awaitClose));
      guardsExit = true;
    }
  }

  private static void awaitClose() {
    try {
      boolean unused = NONE_OPEN.tryAcquire(Device.PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String whyNotOpen(int errno, int baud) {
    return switch (errno) {
      case Errno.ENOENT, Errno.ENXIO, Errno.ENODEV -> MISSING;
      case Errno.EPERM, Errno.EACCES ->
          "permission denied; join its group, as with \"sudo usermod -aG dialout $USER\", and log in again";
      case Errno.EAGAIN, Errno.EBUSY -> "another program has the port open; stop that program";
      case Errno.ENOTTY -> "this is no serial port; to write to a file, name it with -o";
      default ->
          "cannot open it at " + baud + " baud (error " + errno + "); check the name and --baud";
    };
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    // A USB adapter takes kilobytes at once, and would show them seconds late.
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos((long) length * BITS_PER_BYTE) / baud;
    for (int done = 0; done < length; ) {
      int written = port.writeBytes(bytes, length - done, offset + done);
      if (written <= 0) {
        throw new IOException("the port has gone; check its cable");
      }
      done += written;
    }
    Device.pause(end - System.nanoTime());
  }

  @Override
  public void close() {
    port.closePort();
    NONE_OPEN.release();
  }
}
