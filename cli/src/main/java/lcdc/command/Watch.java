package lcdc.command;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.function.ToIntFunction;
import lcdc.command.io.Host;
import lcdc.command.io.Invocation;
import lcdc.command.io.Terminal;
import lcdc.diagnostic.Plural;

/** Runs a command line that has {@code --watch} again whenever a file that it read is saved. */
final class Watch {
  private static final String CLEAR_SCREEN = "\033[H\033[2J";

  private Watch() {}

  /**
   * Goes on until the thread is interrupted or the output is closed, and gives the last status.
   *
   * @param first the run that has been made, and has ended with {@code status}
   * @param run makes one more, and prints its messages
   */
  static int goOn(Invocation first, int status, ToIntFunction<Invocation> run) {
    Host host = first.host();
    Invocation call = first;
    int last = status;
    while (call.inputs().isWatched()) {
      report(host, last, call.inputs().files().size());
      if (!call.inputs().awaitSave()) {
        break;
      }
      if (Terminal.takesCodes(host, host.out()) && host.err().isTerminal()) {
        host.tell(CLEAR_SCREEN);
      }
      Invocation before = call;
      call = new Invocation(host);
      last = run.applyAsInt(call);
      // Closing a watcher is slow, so the old one is closed only after the new output is written.
      before.inputs().stopWatching();
    }
    call.inputs().stopWatching();
    return last;
  }

  private static void report(Host host, int status, int files) {
    if (!host.quiet()) {
      String time =
          DateTimeFormatter.ISO_LOCAL_TIME.format(
              LocalTime.now(ZoneId.systemDefault()).withNano(0));
      host.tell(
          "lcdc: "
              + (status == 0 ? "done" : "failed")
              + " at "
              + time
              + "; watching "
              + Plural.count(files, "file")
              + " until Ctrl-C\n");
    }
  }
}
