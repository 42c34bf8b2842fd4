/* The board is a Linux computer, such as a Raspberry Pi. Its keys are the letters u, d, o and b on
 * standard input: up, down, OK and back.
 * @TERMS@
 */

#define _POSIX_C_SOURCE 200809L

#include "board.h"

#include <fcntl.h>
#if HAS_I2C
#include <linux/i2c-dev.h>
#else
#include <linux/gpio.h>
#endif
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define KEY_WAIT_MS 20

static int display = -1;

static void fail(const char *what) {
  perror(what);
  exit(EXIT_FAILURE);
}

static void wait_us(void *user, uint16_t us) {
  struct timespec left = {0, us * 1000L};
  (void)user;
  while (nanosleep(&left, &left) != 0) continue;
}

#if HAS_I2C
#if HAS_PCF8574
#define ADDRESS @ADDRESS@ /* or 0x3F, if the backpack's chip is a PCF8574A */
#else
#define ADDRESS @ADDRESS@
#endif

static void send_bytes(void *user, const uint8_t *bytes, uint8_t count) {
  (void)user;
  if (write(display, bytes, count) != count) fail("cannot write to the display");
}

static const lcdc_bus *open_display(const char *device) {
  static lcdc_backpack backpack = LCDC_BACKPACK(send_bytes, 0);
  static const lcdc_bus bus = {ui_i2c_write, wait_us, &backpack};
  display = open(device, O_WRONLY);
  if (display < 0 || ioctl(display, I2C_SLAVE, ADDRESS) < 0) fail(device);
  return &bus;
}
#else
/* The GPIO numbers of the display's pins. Its RW goes to ground. */
static const uint32_t pins[] = {
#if HAS_TWO_CONTROLLERS
    25, 24, 27, /* RS, E1, E2 */
#else
    25, 24, /* RS, E */
#endif
#if HAS_EIGHT_LINES
    5, 6, 12, 13, /* D0 to D3 */
#endif
    23, 17, 18, 22, /* D4 to D7 */
};
#if HAS_TWO_CONTROLLERS
enum { RS, ENABLE, DATA = ENABLE + 2, PINS = sizeof pins / sizeof *pins };

static unsigned selected = 1; /* bit 0 for the upper rows, bit 1 for the lower */
#else
enum { RS, ENABLE, DATA, PINS = sizeof pins / sizeof *pins };
#endif

static void set_pins(unsigned levels) {
  struct gpio_v2_line_values values = {.bits = levels, .mask = (1u << PINS) - 1};
  if (ioctl(display, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) < 0) fail("cannot set the pins");
  wait_us(0, 1);
}

static void pulse(uint8_t kind, unsigned bits) {
  unsigned levels = (unsigned)(kind == LCDC_DATA) << RS | bits << DATA;
  set_pins(levels);
#if HAS_TWO_CONTROLLERS
  set_pins(levels | selected << ENABLE);
#else
  set_pins(levels | 1u << ENABLE);
#endif
  set_pins(levels);
}

static void write_byte(void *user, uint8_t kind, uint8_t value) {
  (void)user;
#if HAS_TWO_CONTROLLERS
  if (kind == LCDC_SELECT) {
    selected = value;
    return;
  }
#endif
#if HAS_EIGHT_LINES
  pulse(kind, value);
#else
  pulse(kind, value >> 4);
  if (kind != LCDC_RESET) pulse(kind, value & 0x0F);
#endif
}

static const lcdc_bus *open_display(const char *device) {
  static const lcdc_bus bus = {write_byte, wait_us, 0};
  struct gpio_v2_line_request request = {
      .consumer = "panel", .config.flags = GPIO_V2_LINE_FLAG_OUTPUT, .num_lines = PINS};
  memcpy(request.offsets, pins, sizeof pins);
  int chip = open(device, O_RDONLY);
  if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) < 0) fail(device);
  close(chip);
  display = request.fd;
  return &bus;
}
#endif

/* Without a display, the writes become a binary stream, which "lcdc preview" can draw. */
static void record_byte(void *user, uint8_t kind, uint8_t value) {
  static const uint8_t opcodes[] = {0x74, 0x01, 0x75, 0x7B}; /* for each kind of write */
  (void)user;
  printf("%c%c", opcodes[kind], value);
}

static void record_wait(void *user, uint16_t us) {
  (void)user;
  printf("%c%c%c", 0x76, us & 0xFF, us >> 8);
}

const lcdc_bus *board_open(const char *device) {
  static const lcdc_bus recorder = {record_byte, record_wait, 0};
  if (device) return open_display(device);
  if (isatty(STDOUT_FILENO)) {
    fputs("Name the display, as @DEVICE@, or pipe the output to lcdc preview.\n", stderr);
    exit(EXIT_FAILURE);
  }
  return &recorder;
}

int board_key(void) {
  static const char letters[] = "udob";
  static struct pollfd input = {STDIN_FILENO, POLLIN, 0};
  char letter;
  if (poll(&input, 1, KEY_WAIT_MS) <= 0) return LCDC_KEY_NONE;
  if (read(input.fd, &letter, 1) == 1) {
    const char *found = memchr(letters, letter, strlen(letters));
    return found ? LCDC_KEY_UP + (int)(found - letters) : LCDC_KEY_NONE;
  }
  /* At the end of input a display goes on without keys, and a recording ends. */
  input.fd = -1;
  if (display >= 0) return LCDC_KEY_NONE;
  putchar(0x00);
  return BOARD_END;
}

uint32_t board_millis(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint32_t)now.tv_sec * 1000 + (uint32_t)(now.tv_nsec / 1000000);
}
