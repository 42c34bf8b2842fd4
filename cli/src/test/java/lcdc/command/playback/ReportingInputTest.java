package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportingInputTest {
  @Test
  void passesTheBytesOnAndSaysHowFarItIs() throws IOException {
    List<String> reports = new ArrayList<>();
    InputStream in =
        new SourceInput.ReportingInput(
            new ByteArrayInputStream(new byte[] {1, 2, 3, 4, 5}),
            5,
            (task, done, total) -> reports.add(task + " " + done + "/" + total));
    assertThat(in.readNBytes(2)).containsExactly(1, 2);
    assertThat(in.readAllBytes()).containsExactly(3, 4, 5);
    assertThat(reports).containsExactly("decoding 2/5", "decoding 5/5");
  }
}
