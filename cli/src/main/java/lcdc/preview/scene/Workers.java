package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered jobs among a few threads. A parallel stream would take one for each core. */
final class Workers implements Runnable {
  /** Each holds a strip's pixels, so more would take memory that a small heap lacks. */
  private static final int MOST_THREADS = 4;

  private final int count;
  private final IntConsumer job;
  private final AtomicInteger next = new AtomicInteger();
  private volatile @Nullable Throwable failure;

  private Workers(int count, IntConsumer job) {
    this.count = count;
    this.job = job;
  }

  /** Does the job for each number below {@code count}, and throws whatever one of them throws. */
  static void forEach(int count, IntConsumer job) {
    Workers workers = new Workers(count, job);
    int threads =
        Math.min(Math.min(count, MOST_THREADS), Runtime.getRuntime().availableProcessors());
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      others.add(new Thread(workers, "lcdc painter"));
    }
    others.forEach(Thread::start);
    workers.run();
    others.forEach(Workers::await);
    if (workers.failure instanceof Error error) {
      throw error;
    } else if (workers.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void run() {
    try {
      for (int i = next.getAndIncrement();
          i < count && failure == null;
          i = next.getAndIncrement()) {
        job.accept(i);
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** The wait is short, so an interrupt is kept for later. */
  private static void await(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      await(thread);
      Thread.currentThread().interrupt();
    }
  }
}
