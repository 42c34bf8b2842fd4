/* Preloaded into the CMake starter, this stands in for Linux's devices, clock and standard input,
 * and prints what reaches the display. It takes KEYS and ADDRESS from the environment.
 */

#include <assert.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MS_PER_KEY 200
#define DEVICE 100

static long now_us;
static size_t keys_done;
static struct gpio_v2_line_request lines;

int open(const char *name, int flags) {
  assert(!strcmp(name, "the-display"));
  return DEVICE;
}

static int level_of(unsigned long levels, unsigned gpio) {
  for (unsigned i = 0; i < lines.num_lines; i++) {
    if (lines.offsets[i] == gpio) return levels >> i & 1;
  }
  return 0;
}

static void set_pins(unsigned long levels) {
  static const unsigned data_pins[] = {5, 6, 12, 13, 23, 17, 18, 22};
  static int enables;
  int now_enabled = level_of(levels, 24) | level_of(levels, 27) << 1, data = 0;
  for (int i = 0; i < 8; i++) data |= level_of(levels, data_pins[i]) << i;
  if (enables && !now_enabled) printf("pulse %d %d %d\n", enables, level_of(levels, 25), data);
  enables = now_enabled;
}

int ioctl(int device, unsigned long request, void *argument) {
  assert(device == DEVICE);
  if (request == I2C_SLAVE) {
    assert((int)(long)argument == atoi(getenv("ADDRESS")));
  } else if (request == GPIO_V2_GET_LINE_IOCTL) {
    ((struct gpio_v2_line_request *)argument)->fd = DEVICE;
    lines = *(struct gpio_v2_line_request *)argument;
    assert(lines.config.flags == GPIO_V2_LINE_FLAG_OUTPUT);
  } else {
    const struct gpio_v2_line_values *values = argument;
    assert(request == GPIO_V2_LINE_SET_VALUES_IOCTL);
    set_pins(values->bits & values->mask);
  }
  return 0;
}

long write(int device, const unsigned char *bytes, size_t count) {
  printf("port");
  for (size_t i = 0; i < count; i++) printf(" %d", bytes[i]);
  printf("\n");
  return count;
}

int nanosleep(const struct timespec *time, struct timespec *left) {
  printf("wait %ld\n", time->tv_nsec / 1000);
  now_us += time->tv_nsec / 1000;
  return 0;
}

int clock_gettime(clockid_t clock, struct timespec *time) {
  *time = (struct timespec){now_us / 1000000, now_us % 1000000 * 1000};
  return 0;
}

int poll(void *inputs, unsigned long count, int ms) {
  const char *keys = getenv("KEYS");
  now_us += ms * 1000;
  if (now_us / 1000 / MS_PER_KEY < keys_done) return 0;
  if (keys_done && keys[keys_done - 1] == '?') printf("mark 0\n");
  if (!keys[keys_done]) exit(0);
  return 1;
}

long read(int input, char *letter, size_t count) {
  *letter = getenv("KEYS")[keys_done++];
  return 1;
}
