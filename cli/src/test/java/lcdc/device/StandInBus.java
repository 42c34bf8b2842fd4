package lcdc.device;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.display.Display;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.font.Resources;
import lcdc.stream.I2cEncoder;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;

/** The file dev/i2c-7 of a folder, which stand-in-i2c.c turns into a bus with one chip on it. */
public final class StandInBus {
  public static final String DEVICE = "dev/i2c-7";

  /** What an expander reads as until it has been set up. */
  static final int AT_POWER_ON = 0xFF;

  /** A transfer that the chip has answered. */
  record Transfer(boolean isWrite, long micros, String hex) {}

  /** The numbers of the stand-in's chip file, in its order. */
  enum Setting {
    ADDRESS,
    BUSY_ADDRESS,
    OPEN_ERRNO,
    TRANSFER_ERRNO,
    READS_AS,
    MICROS_PER_TRANSFER
  }

  private final Path folder;
  private final Map<Setting, Integer> settings = new EnumMap<>(Setting.class);

  /** A bus with a chip at 0x27. */
  public StandInBus(Path folder) throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "needs Linux");
    Needs.programs("gcc");
    this.folder = folder;
    Cli.in(folder)
        .write(DEVICE, "")
        .write("stand-in.c", Resources.text(StandInBus.class, "stand-in-i2c.c"));
    Subprocess.run(folder, "gcc", "-shared", "-fPIC", "-o", "stand-in.so", "stand-in.c")
        .succeeded();
    Stream.of(Setting.values()).forEach(setting -> settings.put(setting, 0));
    set(Setting.ADDRESS, 0x27);
  }

  public Path file() {
    return folder.resolve(DEVICE);
  }

  /** The environment in which a process finds the bus. */
  public Map<String, String> variables() {
    return Map.of(
        "LD_PRELOAD", folder.resolve("stand-in.so").toString(), "STAND_IN", file().toString());
  }

  /** It takes effect at once, also in a process that is running. */
  StandInBus set(Setting setting, int value) throws IOException {
    settings.put(setting, value);
    Path next = folder.resolve("next.chip");
    Files.writeString(
        next, settings.values().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    Files.move(next, folder.resolve(DEVICE + ".chip"), StandardCopyOption.ATOMIC_MOVE);
    return this;
  }

  Resident run(String arguments) throws IOException {
    return new Resident(folder, variables(), arguments + " --device " + file());
  }

  List<Transfer> transfers() throws IOException {
    String log = Files.readString(file());
    return log.substring(0, log.lastIndexOf('\n') + 1)
        .lines()
        .map(line -> line.split(" ", -1))
        .map(words -> new Transfer(words[0].equals("write"), Long.parseLong(words[2]), words[3]))
        .toList();
  }

  /**
   * What a display shows that was powered on before the transfer with some number. The stand-in
   * answers at once, so the time between two transfers is what the sender has really waited.
   */
  LcdModule replay(Display display, int first) throws IOException {
    LcdModule module = LcdModule.cold(display, 1);
    I2cEncoder.Wire wire = StreamPlayer.wireTo(module);
    List<Transfer> transfers = transfers();
    module.advance(TimeUnit.SECONDS.toNanos(1));
    for (int i = first; i < transfers.size(); i++) {
      Transfer transfer = transfers.get(i);
      wire.pause(i == first ? 0 : (int) (transfer.micros() - transfers.get(i - 1).micros()));
      if (transfer.isWrite()) {
        wire.start();
        for (byte value : HexFormat.of().parseHex(transfer.hex())) {
          wire.write(value & 0xFF);
        }
      }
    }
    module.finish();
    return module;
  }
}
