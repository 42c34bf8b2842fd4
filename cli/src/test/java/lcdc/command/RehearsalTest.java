package lcdc.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import lcdc.command.io.Host;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  @Test
  void everyCommandGetsToItsEndSoThatAllItsClassesAreArchived() throws IOException {
    Path folder = Cli.inMemory().path("");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host =
        new Host(
            InputStream.nullInputStream(),
            new Host.Sink(OutputStream.nullOutputStream(), false),
            new Host.Sink(err, false),
            folder,
            Map.of());

    assertThat(Rehearsal.perform(host, folder)).as(err.toString(UTF_8)).isEmpty();
  }
}
