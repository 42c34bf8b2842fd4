package lcdc.plan.write;

/** Counts the steps of a search against a limit, so that no result depends on the clock. */
public final class Allowance {
  private long used;
  private long limit = Long.MAX_VALUE;

  public void spend(long steps) {
    used += steps;
  }

  public long used() {
    return used;
  }

  /** Allows so many steps from now on. Until this is called there is no limit. */
  public void limitFurther(long steps) {
    limit = used + steps;
  }

  public void lift() {
    limit = Long.MAX_VALUE;
  }

  /** Whether so many more steps are within the limit. */
  public boolean covers(long steps) {
    return used + steps <= limit;
  }
}
