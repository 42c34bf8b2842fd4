package lcdc.preview.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void eachJobIsDoneOnceEvenAfterAnInterruptWhichIsKept() {
    int[] done = new int[1000];

    Thread.currentThread().interrupt();
    Workers.forEach(done.length, job -> done[job]++);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(done).containsOnly(1);
  }

  @Test
  void aLackOfMemoryReachesTheCallerAsItIs() {
    OutOfMemoryError error = new OutOfMemoryError();

    assertThatThrownBy(
            () ->
                Workers.forEach(
                    100,
                    job -> {
                      if (job == 50) {
                        throw error;
                      }
                    }))
        .isSameAs(error);
  }
}
