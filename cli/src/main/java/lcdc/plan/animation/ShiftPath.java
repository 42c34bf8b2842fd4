package lcdc.plan.animation;

import org.jspecify.annotations.Nullable;

/** One way to show the frames so far, as the shift search remembers it. */
final class ShiftPath {
  /** The shifts of the frames, from the last backwards. */
  record Trail(int shift, @Nullable Trail before) {}

  final @Nullable Trail trail;

  /** That of the last frame, unless Clear has undone it since. */
  final int shift;

  final long spent;
  final long[] memory;

  /** The mask of the cells that hold a picture which is coming back. */
  final long[] saved;

  ShiftPath(@Nullable Trail trail, int shift, long spent, long[] memory, long[] saved) {
    this.trail = trail;
    this.shift = shift;
    this.spent = spent;
    this.memory = memory;
    this.saved = saved;
  }
}
