package lcdc.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdc.emulator.Bench;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryReaderTest {
  @Test
  void readsEachStepWithItsOffset() {
    BinaryReader read = BinaryReader.read(Bench.bytes("C0 02 48 69 73 76 34 12 00"));
    assertThat(read.stream().ops())
        .containsExactly(
            new Op.Command(0xC0),
            new Op.Data('H'),
            new Op.Data('i'),
            new Op.Command(0x1C),
            new Op.Wait(0x1234));
    assertThat(IntStream.range(0, 5).map(read::offsetOf)).containsExactly(0, 2, 3, 4, 5);
  }

  @Property(seed = "1", tries = 200)
  void readsWhatTheFormatWrites(@ForAll long seed) {
    Random random = new Random(seed);
    List<Op> ops = new ArrayList<>();
    for (int i = random.nextInt(20); i > 0; i--) {
      int value = random.nextInt(256);
      ops.addAll(
          switch (random.nextInt(7)) {
            case 0 -> Collections.nCopies(random.nextInt(300), new Op.Data(value));
            // The format drops the two bits that a shift ignores.
            case 1 -> List.of(new Op.Command(value >> 4 == 1 ? value & 0xFC : value));
            case 2 -> List.of(new Op.ResetWrite(value));
            case 3 -> List.of(new Op.Wait(random.nextInt(65536)));
            case 4 -> List.of(new Op.FrameTime(random.nextInt(65536)));
            case 5 -> List.of(new Op.Select(1 + value % 3));
            default -> List.of(Op.Mark.HOLD);
          });
    }
    if (random.nextBoolean()) {
      ops.add(random.nextInt(ops.size() + 1), Op.Mark.LOOP_START);
      ops.add(Op.Mark.LOOP_END);
    }
    BinaryReader read = BinaryReader.read(BinaryFormat.encode(new InstructionStream(ops)));
    assertThat(read.damage()).isEmpty();
    assertThat(read.stream().ops()).isEqualTo(ops);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80          | 1 | 1 | the stream is cut off: it must end in 00, or in 7A if it loops
          80 05 48 69 | 3 | 1 | the stream is cut off: this run has 2 of its 5 data bytes
          80 74       | 1 | 1 | the stream is cut off: 74 needs one more byte
          76 01       | 0 | 0 | the stream is cut off: 76 needs two more bytes
          80 7C 00    | 1 | 1 | 7C is reserved, and starts no step; is this an lcdc stream?
          7B 04 00    | 0 | 0 | 7B 04 selects no controller that exists; use 01, 02 or 03
          78 7A       | 1 | 1 | 7A goes back to the loop's start, but no 79 marks one
          79 79 7A    | 1 | 1 | a second loop starts here; a stream has one at most
          79 78 00    | 2 | 2 | the stream ends inside its loop; close a loop with 7A in place of 00
          80 00 80 00 | 1 | 2 | the stream has ended, but more bytes follow; a file holds one stream
          """)
  void keepsTheStepsBeforeDamage(String hex, int steps, int offset, String message) {
    BinaryReader read = BinaryReader.read(Bench.bytes(hex));
    assertThat(read.stream().ops()).hasSize(steps);
    assertThat(read.damage()).contains(new BinaryReader.Damage(offset, message));
  }
}
