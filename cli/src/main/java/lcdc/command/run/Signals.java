package lcdc.command.run;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * The signals that a run answers: SIGTERM, SIGHUP and Ctrl-C, and a change of the terminal's size.
 */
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

  /** Calls a task whenever the terminal changes its size, on a Java that can catch that signal. */
  static void onResize(Runnable task) {
    // By reflection, because javac warns of any use of these classes, and that cannot be silenced.
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(task);
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("WINCH"),
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(run, 0, signal)));
    } catch (ReflectiveOperationException unsupported) {
      // The picture keeps its first size.
    }
  }
}
