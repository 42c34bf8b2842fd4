package lcdc.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lcdc.api.UsageException;
import lcdc.command.io.Host;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output.ClosedPipeException;
import lcdc.command.option.Subcommand;
import lcdc.command.shortcut.Shortcut;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;

/** Runs one command line, and turns however it ends into messages and an exit status. */
public final class Main {
  private static final int DONE = 0;
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private final Invocation call;
  private String commandName = "lcdc";

  private Main(Invocation call) {
    this.call = call;
  }

  public static void main(String[] arguments) {
    prepareJvm();
    int status = run(Host.ofThisProcess(), Host.argumentsOfThisProcess(arguments));
    // From Java 21 on, an exit first searches every jar for a logger.
    if (status != DONE) {
      System.exit(status);
    }
  }

  static void prepareJvm() {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    // Picocli would load the classes of these, and look for Groovy, at every start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
  }

  static int run(Host host, String... arguments) {
    Invocation first = new Invocation(host);
    int status = runOnce(first, arguments);
    if (status == BAD_USAGE) {
      first.inputs().stopWatching();
    }
    return first.inputs().isWatched()
        ? Watch.goOn(first, status, call -> runOnce(call, arguments))
        : status;
  }

  private static int runOnce(Invocation call, String... arguments) {
    Main main = new Main(call);
    int status = main.statusOf(arguments);
    List<Diagnostic> diagnostics = main.call.diagnostics().all();
    main.call.tell(diagnostics);
    if (status == BAD_USAGE && !diagnostics.isEmpty()) {
      main.call.tell("Try \"" + main.commandName + " --help\".\n");
    }
    return status;
  }

  private int statusOf(String... arguments) {
    Diagnostics diagnostics = call.diagnostics();
    try {
      if (arguments.length == 0) {
        call.tell(help(Parsers.whole(), call.host().err()));
        return BAD_USAGE;
      }
      execute(arguments[0].equals("help") ? asHelpOption(arguments) : arguments);
    } catch (ParameterException e) {
      commandName = e.getCommandLine().getCommandSpec().qualifiedName();
      diagnostics.error(null, Parsers.explain(e));
      return BAD_USAGE;
    } catch (UsageException e) {
      diagnostics.error(null, String.valueOf(e.getMessage()));
      return BAD_USAGE;
    } catch (BadInputException e) {
      e.diagnostics().forEach(diagnostics::add);
      return FAILED;
    } catch (ClosedPipeException e) {
      // The reader has all that it wanted.
      call.inputs().stopWatching();
    } catch (OutOfMemoryError e) {
      diagnostics.error(null, "out of memory; allow more, as with LCDC_JAVA_OPTS=-Xmx2g");
    } catch (RuntimeException | Error e) {
      diagnostics.error(null, internalError(e));
    }
    return diagnostics.hasErrors() ? FAILED : DONE;
  }

  /** Many tools take "help compile" for "compile --help", so people type it. */
  private static String[] asHelpOption(String... arguments) {
    return Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  private void execute(String... arguments) {
    if (Shortcut.parse(arguments).orElse(null) instanceof Subcommand command) {
      commandName = "lcdc " + arguments[0];
      command.prepare(call);
      command.run(call);
    } else {
      executeWithPicocli(arguments);
    }
  }

  private void executeWithPicocli(String... arguments) {
    List<CommandLine> named =
        Parsers.forArguments(arguments).parseArgs(arguments).asCommandLineList();
    CommandLine command = named.get(named.size() - 1);
    commandName = command.getCommandSpec().qualifiedName();
    if (named.get(0).isVersionHelpRequested()) {
      call.print(Lcdc.versionText() + "\n");
    } else if (asksForHelp(named)) {
      call.print(help(command, call.host().out()));
    } else {
      for (CommandLine each : named) {
        if (each.getCommand() instanceof Subcommand subcommand) {
          subcommand.prepare(call);
        }
      }
      command.<Subcommand>getCommand().run(call);
    }
  }

  // A lambda on a CommandLine would keep that class out of the class-data archive.
  private static boolean asksForHelp(List<CommandLine> named) {
    for (CommandLine command : named) {
      if (command.isUsageHelpRequested()) {
        return true;
      }
    }
    return false;
  }

  private String help(CommandLine command, Host.Sink sink) {
    String help = command.getUsageMessage(call.host().showsColour(sink) ? Ansi.ON : Ansi.OFF);
    return help.replace(System.lineSeparator(), "\n");
  }

  private String internalError(Throwable failure) {
    String message = "internal error, a fault in lcdc itself; please report it with the input";
    if (!call.host().isSet("LCDC_DEBUG")) {
      return message + " and with what LCDC_DEBUG=1 prints";
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return message + "\n" + trace.toString().replace("\t", "  ").replace("\r", "").strip();
  }
}
