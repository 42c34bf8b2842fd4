package lcdc.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdc.emulator.Bench.bytes;
import static lcdc.emulator.Bench.display;
import static lcdc.emulator.Bench.rows;
import static lcdc.emulator.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassHistoryTest {
  private static final long MILLI = 1_000_000;
  private static final String TICKER = "83" + text("a") + "776400 79 78 72 7A";

  @ParameterizedTest
  @CsvSource({"0,''", "60,one", "300,one", "600,two", "99999,two"})
  void aCaptureShowsWhatItDidAtAnyTime(long millis, String row) throws IOException {
    assertThat(rows(GlassHistory.glassAt(twoPictures(), millis * MILLI)).get(0)).isEqualTo(row);
  }

  @Test
  void aCaptureGivesThePicturesThatStand() throws IOException {
    List<GlassHistory.Snapshot> snapshots = GlassHistory.of(twoPictures()).snapshots();
    assertThat(snapshots)
        .map(snapshot -> rows(snapshot.glass()).get(0))
        .containsExactly("", "one", "two");
    assertThat(snapshots)
        .map(snapshot -> snapshot.nanos() / MILLI)
        .containsExactly(58L, 500L, 200L);
  }

  @Test
  void aBusThatNeverRestsIsSampledTenTimesASecond() throws IOException {
    Recorder recorder = Recorder.fourLines();
    for (int count = 1000; count < 1100; count++) {
      recorder.commands(0x80).text("" + count).pause(9470);
    }
    assertThat(GlassHistory.of(open("a.vcd", recorder.take().getBytes(UTF_8))).snapshots())
        .hasSizeBetween(9, 11);
  }

  @Test
  void aLoopGivesOneLap() throws IOException {
    GlassHistory history =
        GlassHistory.of(open("a.bin", bytes("776400 78 79" + text("a") + "78 770500 78 7A")));
    assertThat(history.loops()).isTrue();
    assertThat(history.snapshots())
        .map(GlassHistory.Snapshot::nanos)
        .containsExactly(100 * MILLI, 5 * MILLI);
  }

  @ParameterizedTest
  @CsvSource({"50,'   a'", "250,' a'", "4150,'  a'"})
  void aLoopGoesOnUntilTheTimeAskedFor(long millis, String row) throws IOException {
    assertThat(rows(GlassHistory.glassAt(open("a.bin", bytes(TICKER)), millis * MILLI)).get(0))
        .isEqualTo(row);
  }

  private static Replay twoPictures() throws IOException {
    Recorder recorder = Recorder.fourLines().reset().text("one").pause(500_000);
    return open("a.vcd", recorder.commands(0x80).text("two").pause(200_000).take().getBytes(UTF_8));
  }

  private static Replay open(String name, byte[] bytes) throws IOException {
    SourceOptions options = new SourceOptions(display("16x2"), true, false, null);
    return Replay.open(name, new ByteArrayInputStream(bytes), options);
  }
}
