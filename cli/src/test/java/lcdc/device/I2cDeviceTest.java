package lcdc.device;

import static lcdc.device.Resident.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lcdc.command.Cli;
import lcdc.device.StandInBus.Setting;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.emulator.LcdModule;
import lcdc.run.Seen;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code lcdc run} on I2C, through the real system calls. */
@Tag("slow")
class I2cDeviceTest {
  private static final String LAYOUT =
      """
      display: %s
      live: true
      fields:
        title: { text: true, width: 16 }
        load: { bar: true, width: 8 }
        count: { width: 7, align: right }
      screens:
        main: ["{title}", "{load} {count}"]
      """;
  private static final String BACKPACK = "{ size: 16x2, bus: i2c }";

  @TempDir Path folder;
  private StandInBus bus;
  private Display display;

  @BeforeEach
  void makeTheBus() throws IOException {
    bus = new StandInBus(folder);
    use(BACKPACK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0x27 | backpack: mjkdz
          0x20 | backpack: mcp23008
          0x20 | backpack: mcp23017
          0x3E | controller: st7032, rom: a00, clock: 400kHz
          0x3C | controller: st7036, rom: a00
          0x3E | controller: aip31068
          0x3C | controller: us2066, rom: us2066-c
          0x27 | controller: ws0010
          """)
  void everyBusAndControllerFollowsRandomValues(int address, String settings) throws IOException {
    use("{ size: 16x2, bus: i2c, " + settings + " }");
    Random random = new Random(address);
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      lines.append(
          "title=%s\nload=%d\ncount=%d\nbacklight %s\nwait 0ms\n"
              .formatted(
                  List.of("", "Björk", "Łódź, żółć", "Sigur Rós live").get(random.nextInt(4)),
                  random.nextInt(120),
                  random.nextInt(5000),
                  random.nextInt(5) > 0));
    }
    try (Resident run = bus.set(Setting.ADDRESS, address).run("ui.yaml")) {
      assertThat(run.feed(lines.toString()).finish()).as(run.err()).isZero();
    }
    LcdModule module = bus.replay(display, 0);
    byte[] recorded =
        Cli.in(folder).stdin(lines.toString()).run("run", "ui.yaml", "-f", "bin").bytes();
    assertThat(module.faults()).isEmpty();
    assertThat(module.glass().glyphs()).isEqualTo(Seen.atEnd(recorded, display).glyphs());
  }

  @Test
  void theAddressIsSoughtByReadingAndNamed() throws IOException {
    try (Resident run = bus.set(Setting.ADDRESS, 0x3F).run("-d 16x2 -t Done")) {
      assertThat(run.status()).isZero();
      assertThat(run.err()).endsWith("note: using the address 0x3F; --i2c-address names another\n");
    }
    assertThat(bus.transfers().get(0).isWrite()).isFalse();
    assertShows("Done|", 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OPEN_ERRNO     | 2    |                    | no such device; turn I2C on
          OPEN_ERRNO     | 13   |                    | permission denied; join its group
          BUSY_ADDRESS   | 0x27 |                    | the address 0x27 is busy, as a kernel driver holds it
          TRANSFER_ERRNO | 95   |                    | this adapter knows only SMBus
          ADDRESS        | 0x26 |                    | nothing answers at 0x27 or 0x3F; check the wiring and the power, find the address with "i2cdetect -y 7"
          ADDRESS        | 0x27 | --i2c-address=0x26 | nothing answers at 0x26; check the wiring
          """)
  void aFailureNamesItsCure(Setting setting, int value, String option, String message)
      throws IOException {
    try (Resident run =
        bus.set(setting, value).run("ui.yaml" + (option == null ? "" : " " + option))) {
      assertThat(run.status()).isOne();
      assertThat(run.err()).contains(bus.file() + ": error: " + message);
    }
    assertThat(bus.transfers()).isEmpty();
  }

  @Test
  void aBusThatIsFasterThanPlannedGetsAWarning() throws IOException {
    Cli.in(folder)
        .write(
            "sys/class/i2c-dev/i2c-7/device/of_node/clock-frequency",
            ByteBuffer.allocate(4).putInt(400_000).array());
    try (Resident run = bus.run("ui.yaml")) {
      assertThat(run.finish()).isZero();
      assertThat(run.err()).contains("warning: the bus runs at 400 kHz", "--clock 400kHz");
    }
    assertThat(I2cFile.kilohertzOf(folder.resolve("ui.yaml"))).isEmpty();
  }

  @Test
  void aDisplayThatGoesAwayIsRedrawnWhenItIsBack() throws IOException {
    try (Resident run = bus.run("ui.yaml --i2c-address 0x27")) {
      run.feed("title=Before\n");
      eventually(() -> assertShows("Before|               0", 0));
      bus.set(Setting.ADDRESS, 0);
      run.feed("title=Lost\n");
      eventually(() -> assertThat(run.err()).contains("gone away"));
      // More than a pipe holds, and long enough for a second attempt to fail.
      run.feed("count=1\n".repeat(20_000) + "wait 700ms\ntitle=After\nmark\n");
      eventually(() -> assertThat(run.err()).contains("\"mark\""));
      int unplugged = bus.transfers().size();
      bus.set(Setting.ADDRESS, 0x27);

      eventually(() -> assertShows("After|               1", unplugged));
      assertThat(run.finish()).isZero();
      assertThat(run.err())
          .containsOnlyOnce("gone away")
          .containsOnlyOnce("note: the display is back");
    }
  }

  @Test
  void aDisplayThatIsAwayAtTheEndIsAnError() throws IOException {
    try (Resident run = bus.run("ui.yaml")) {
      run.feed("title=Before\n");
      eventually(() -> assertShows("Before|               0", 0));
      bus.set(Setting.TRANSFER_ERRNO, Errno.ENODEV);

      assertThat(run.feed("title=Lost\n").finish()).isOne();
      assertThat(run.err()).contains("its last lines were not shown");
    }
  }

  @ParameterizedTest
  @CsvSource({"common, 0x27", "mcp23017, 0x20"})
  void aLossOfPowerBetweenTwoChangesIsNoticed(String backpack, int address) throws IOException {
    use("{ size: 16x2, backpack: " + backpack + " }");
    try (Resident run = bus.set(Setting.ADDRESS, address).run("ui.yaml")) {
      run.feed("title=Before\nwait 600ms\nmark\n");
      eventually(() -> assertThat(run.err()).contains("\"mark\""));
      int unplugged = bus.transfers().size();
      bus.set(Setting.READS_AS, StandInBus.AT_POWER_ON);

      assertThat(run.feed("count=5\n").finish()).isZero();
      assertShows("Before|               5", unplugged);
    }
  }

  @Test
  void aSlowDisplaySkipsScreensAndEndsOnTheLast() throws IOException {
    try (Resident run = bus.set(Setting.MICROS_PER_TRANSFER, 50_000).run("ui.yaml")) {
      for (int count = 1; count <= 50_000; count++) {
        run.feed("count=" + count + "\n");
      }
      assertThat(run.finish()).isZero();
    }
    assertThat(bus.transfers()).hasSizeLessThan(1000);
    assertShows("|           50000", 0);
  }

  @ParameterizedTest
  @CsvSource({"TERM, 143", "HUP, 129"})
  void aSignalEndsItAfterTheChangeThatIsUnderWay(String signal, int status) throws IOException {
    // Here each half of a byte takes two transfers, so most moments are in the middle of one.
    use("{ size: 16x2, backpack: mcp23017 }");
    try (Resident run = bus.set(Setting.ADDRESS, 0x20).run("ui.yaml --stay")) {
      run.feed("title=Before\n");
      eventually(() -> assertShows("Before|               0", 0));
      int before = bus.set(Setting.MICROS_PER_TRANSFER, 10_000).transfers().size();
      run.feed("title=The whole of it.\n").endInput();
      eventually(() -> assertThat(bus.transfers()).hasSizeGreaterThan(before + 4));
      run.signal(signal);

      assertThat(run.status()).isEqualTo(status);
      assertShows("The whole of it.|               0", 0);
    }
  }

  private void use(String settings) {
    Cli.in(folder).write("ui.yaml", LAYOUT.formatted(settings));
    display = Displays.of(settings);
  }

  private void assertShows(String rows, int firstTransfer) throws IOException {
    LcdModule module = bus.replay(display, firstTransfer);
    assertThat(Seen.rows(module.glass())).isEqualTo(rows);
    assertThat(module.faults()).isEmpty();
  }
}
