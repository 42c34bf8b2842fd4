package lcdc.api;

/** The request makes no sense, or leaves a choice open. The fault is not in any file. */
public final class UsageException extends RuntimeException {
  public UsageException(String message) {
    super(message);
  }
}
