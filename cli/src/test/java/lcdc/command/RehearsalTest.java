package lcdc.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import lcdc.command.io.Host;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  @Test
  void everyCommandGetsToItsEndSoThatAllItsClassesAreArchived() throws IOException {
    Cli cli = Cli.inMemory();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host = cli.hostTelling(err);

    assertThat(Rehearsal.perform(host, cli.path(""))).as(err.toString(UTF_8)).isEmpty();
  }
}
