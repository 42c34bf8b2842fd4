/*
 * Makes the ordinary file $STAND_IN behave as /dev/i2c-N does, in a program that is started with
 * this as LD_PRELOAD. Each transfer that a chip answers is appended to the file, as
 * "write|read ADDRESS MICROSECONDS BYTES". The file $STAND_IN.chip, which is read at every call,
 * says what is on the bus and how it fails.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#define I2C_SLAVE 0x0703

struct chip {
  int address, busy_address, open_errno, transfer_errno, reads_as, micros_per_transfer;
};

static int bus = -1;
static int selected;

static struct chip chip(void) {
  char name[4096];
  struct chip found = {0};
  snprintf(name, sizeof name, "%s.chip", getenv("STAND_IN"));
  FILE *file = fopen(name, "r");
  if (!file || fscanf(file, "%d %d %d %d %d %d", &found.address, &found.busy_address,
                      &found.open_errno, &found.transfer_errno, &found.reads_as,
                      &found.micros_per_transfer) != 6) {
    abort();
  }
  fclose(file);
  return found;
}

static int fail(int number) {
  errno = number;
  return -1;
}

static ssize_t transfer(const char *kind, const unsigned char *bytes, size_t count) {
  static char line[2 * 8192 + 64];
  struct chip now = chip();
  struct timespec time;
  if (now.transfer_errno || selected != now.address) {
    return fail(now.transfer_errno ? now.transfer_errno : EREMOTEIO);
  }
  count = count > 8192 ? 8192 : count;
  clock_gettime(CLOCK_MONOTONIC, &time);
  int length = sprintf(line, "%s %d %lld ", kind, selected,
                       time.tv_sec * 1000000LL + time.tv_nsec / 1000);
  for (size_t i = 0; i < count; i++) {
    length += sprintf(line + length, "%02x", bytes[i]);
  }
  line[length++] = '\n';
  syscall(SYS_write, bus, line, length);
  if (now.micros_per_transfer) {
    usleep(now.micros_per_transfer);
  }
  return count;
}

int open(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int mode = va_arg(rest, int);
  va_end(rest);
  if (strcmp(path, getenv("STAND_IN")) != 0) {
    return syscall(SYS_openat, AT_FDCWD, path, flags, mode);
  }
  if (chip().open_errno) {
    return fail(chip().open_errno);
  }
  selected = 0;
  return bus = syscall(SYS_openat, AT_FDCWD, path, flags | O_APPEND, mode);
}

int ioctl(int descriptor, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  long argument = va_arg(rest, long);
  va_end(rest);
  if (descriptor != bus) {
    return syscall(SYS_ioctl, descriptor, request, argument);
  }
  if (request != I2C_SLAVE || argument == chip().busy_address) {
    return fail(request == I2C_SLAVE ? EBUSY : ENOTTY);
  }
  selected = argument;
  return 0;
}

ssize_t read(int descriptor, void *bytes, size_t count) {
  if (descriptor != bus) {
    return syscall(SYS_read, descriptor, bytes, count);
  }
  memset(bytes, chip().reads_as, count);
  return transfer("read", bytes, count);
}

ssize_t write(int descriptor, const void *bytes, size_t count) {
  return descriptor == bus ? transfer("write", bytes, count)
                           : syscall(SYS_write, descriptor, bytes, count);
}

int close(int descriptor) {
  bus = descriptor == bus ? -1 : bus;
  return syscall(SYS_close, descriptor);
}
