package lcdc.command.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import lcdc.command.io.Invocation.ProgressLine;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private long millis;

  @Test
  void appearsAfterTwoSecondsAndIsErased() {
    ProgressLine line = line(true);
    millis = 1999;
    line.report("planning", 1, 4);
    millis = 2000;
    line.report("planning", 2, 4);
    millis = 2050;
    line.report("planning", 3, 4);
    line.erase();

    assertThat(err.toString(UTF_8)).isEqualTo("lcdc: planning 50%\r" + " ".repeat(18) + "\r");
  }

  @Test
  void staysOutOfALog() {
    ProgressLine line = line(false);
    millis = 60_000;
    line.report("planning", 1, 4);
    line.erase();

    assertThat(err.size()).isZero();
  }

  private ProgressLine line(boolean terminal) {
    Host.Sink sink = new Host.Sink(err, terminal);
    Host host = new Host(InputStream.nullInputStream(), sink, sink, Path.of(""), Map.of());
    return new ProgressLine(host, () -> millis * 1_000_000);
  }
}
