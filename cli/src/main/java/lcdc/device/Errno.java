package lcdc.device;

/** Linux's error numbers, as they are on x86, ARM and RISC-V. */
final class Errno {
  static final int EPERM = 1;
  static final int ENOENT = 2;
  static final int EIO = 5;
  static final int ENXIO = 6;
  static final int EAGAIN = 11;
  static final int EACCES = 13;
  static final int EBUSY = 16;
  static final int ENODEV = 19;
  static final int ENOTTY = 25;
  static final int EOPNOTSUPP = 95;
  static final int ETIMEDOUT = 110;
  static final int EREMOTEIO = 121;

  private Errno() {}
}
