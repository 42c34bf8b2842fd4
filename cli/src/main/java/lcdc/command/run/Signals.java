package lcdc.command.run;

/** Lets work end in good order on SIGTERM, SIGHUP or Ctrl-C. */
final class Signals {
  private Signals() {}

  /** Does some work. If a signal comes meanwhile, the process ends once {@code finish} returns. */
  static void finishing(Runnable finish, Runnable work) {
    Thread hook = new Thread(finish);
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      work.run();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException signalled) {
        // The hook is running, and the exit waits for it.
      }
    }
  }
}
