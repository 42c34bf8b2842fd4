package lcdc.command;

import lcdc.command.io.Host;

/**
 * Runs the everyday commands once and discards what they write. The launcher watches which classes
 * that loads, and puts those in its class-data archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) {
    Main.prepareJvm();
    Main.run(Host.ofThisProcess(), "--help");
  }
}
