package lcdc.run;

import java.io.InputStream;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import lcdc.device.Device;
import lcdc.diagnostic.Diagnostic;
import lcdc.display.Display;
import lcdc.live.model.Place;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a display up to date with a show, against the clock.
 *
 * <p>One thread reads the input into the show as fast as it comes. The thread that calls {@link
 * #run} sends whatever the show has come to by the time the display is free, so a slow display
 * skips screens and never falls behind. While nothing changes, both threads sleep.
 */
public final class Runner {

  /**
   * A script's lines come one {@code echo} at a time. Those within this time are drawn together.
   */
  private static final long GATHER_MILLIS = 10;

  private static final long RETRY_MILLIS = 500;
  private static final long NEVER = Long.MAX_VALUE;

  private final Connection connection;
  private final Consumer<Diagnostic> messages;
  private final Show.Controls controls;
  private final CountDownLatch done = new CountDownLatch(1);
  private final long startNanos = System.nanoTime();

  /** Guards all below. It is fair, so that a flood of input cannot keep the display waiting. */
  private final ReentrantLock lock = new ReentrantLock(true);

  private final Condition changed = lock.newCondition();
  private Show show;
  private boolean needsReset;

  /** The time up to which the show has been advanced. */
  private long showMillis;

  /** When the next screen is to be sent; to a display that is away, not before {@code retryAt}. */
  private long due = NEVER;

  private long retryAt;
  private long screensTaken;
  private long screensSent;
  private boolean ending;
  private @Nullable Throwable failure;
  private volatile boolean stopped;

  /** What is to be sent next. */
  private record Job(Screen screen, Display display, boolean backlight, boolean isLast) {}

  /**
   * Prepares a run.
   *
   * @param name what messages call the display
   * @param events hears lines such as {@code action reset}
   */
  public Runner(
      Show show,
      String name,
      Device.Opener opener,
      Consumer<String> events,
      Consumer<Diagnostic> messages) {
    this.show = show;
    this.connection = new Connection(name, opener, messages);
    this.controls = new LiveControls(events);
    this.messages = messages;
  }

  /**
   * Runs until the input has ended and been drawn or, if it is to stay, until it is stopped.
   *
   * @throws BadInputException if the display does not work at the start, or is away at the end
   */
  public void run(InputStream in, boolean stay) {
    try (connection) {
      connection.open();
      locked(
          () -> {
            showMillis = now();
            due = showMillis + GATHER_MILLIS;
          });
      background("input", () -> read(in, stay));
      for (Job job = nextJob(); job != null; job = nextJob()) {
        boolean shown = connection.show(job.screen(), job.display(), job.backlight());
        if (job.isLast()) {
          connection.requireShown();
          return;
        }
        locked(() -> sent(shown));
      }
    } finally {
      done.countDown();
    }
  }

  /** Runs a task beside the display's. If it fails, so does {@link #run}. */
  public void background(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((unused, thrown) -> locked(() -> failure = thrown));
    thread.start();
  }

  public void press(Place.Key key) {
    change(() -> show.press(key, controls));
  }

  /** Goes on with another show, from the values and the place that this one has come to. */
  public void replace(Show next) {
    change(
        () -> {
          next.takeOver(show);
          show = next;
          needsReset = true;
        });
  }

  /** Ends the run after the change that is being sent, and waits for that. */
  public void stop() {
    stopped = true;
    try {
      if (lock.tryLock(Device.PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        changed.signalAll();
        lock.unlock();
        boolean unused = done.await(Device.PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void read(InputStream in, boolean stay) {
    InputLines lines = new InputLines(in, messages);
    while (!stopped && lines.await()) {
      change(() -> lines.feed(line -> show.accept(line, controls)));
    }
    locked(() -> ending = !stay);
  }

  /** Waits until there is something to send; null if the run has been stopped. */
  private @Nullable Job nextJob() {
    lock.lock();
    try {
      awaitTime(() -> failure != null || ending ? 0 : Math.max(due, retryAt));
      if (failure instanceof Error error) {
        throw error;
      } else if (failure != null) {
        throw (RuntimeException) failure;
      } else if (stopped) {
        return null;
      }
      if (needsReset) {
        connection.reset();
        needsReset = false;
      }
      Screen screen = catchUp();
      OptionalLong next = show.millisToNextChange();
      due = next.isPresent() ? showMillis + next.getAsLong() : NEVER;
      screensTaken++;
      return new Job(screen, show.display(), controls.backlight(), ending);
    } finally {
      lock.unlock();
    }
  }

  private void sent(boolean shown) {
    screensSent++;
    if (!shown) {
      retryAt = now() + RETRY_MILLIS;
      due = retryAt;
    }
  }

  /** Changes the show, at the present time, and has the result drawn soon. */
  private void change(Runnable edit) {
    locked(
        () -> {
          catchUp();
          edit.run();
          due = Math.min(due, now() + GATHER_MILLIS);
        });
  }

  private Screen catchUp() {
    long before = showMillis;
    showMillis = now();
    return show.advance(showMillis - before);
  }

  private void locked(Runnable step) {
    lock.lock();
    try {
      step.run();
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  /** Lets go of the lock until a time, which any change may move, or until the run is stopped. */
  private void awaitTime(LongSupplier time) {
    try {
      for (long left; !stopped && (left = time.getAsLong() - now()) > 0; ) {
        boolean unused = changed.await(left, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      stopped = true;
    }
  }

  private long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }

  /** These are called with the lock held. */
  private final class LiveControls extends Show.Controls {
    LiveControls(Consumer<String> events) {
      super(events);
    }

    @Override
    void redraw() {
      needsReset = true;
    }

    @Override
    void pause(long millis) {
      long wanted = screensTaken + 1;
      due = now();
      changed.signalAll();
      // A display that is away is not waited for.
      awaitTime(() -> screensSent < wanted && retryAt <= now() ? NEVER : 0);
      long end = now() + millis;
      awaitTime(() -> end);
      catchUp();
    }
  }
}
