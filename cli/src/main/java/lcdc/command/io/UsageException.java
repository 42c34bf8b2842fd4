package lcdc.command.io;

/** The command line asks for something that makes no sense, whatever its files hold. */
public final class UsageException extends RuntimeException {
  public UsageException(String message) {
    super(message);
  }
}
