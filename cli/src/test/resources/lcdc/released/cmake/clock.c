/* A clock for Linux, on a display whose I2C backpack is at 0x27.
 *
 *   clock /dev/i2c-1   keeps the time on the display
 *   clock >FILE        writes the port bytes that show the time once
 */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "ui.h"

#define ADDRESS 0x27

static void fail(const char *what) {
  perror(what);
  exit(EXIT_FAILURE);
}

static void send_bytes(void *user, const uint8_t *bytes, uint8_t count) {
  if (write(*(int *)user, bytes, count) != count) fail("cannot write to the backpack");
}

static void put_time(const lcdc_bus *bus) {
  time_t seconds = time(NULL);
  const struct tm *now = localtime(&seconds);
  char date[sizeof "2025-03-14"];
  strftime(date, sizeof date, "%Y-%m-%d", now);
  ui_put_int(bus, ui_field_clock_time, now->tm_hour * 100 + now->tm_min);
  ui_put_choice(bus, ui_field_clock_day, now->tm_wday);
  ui_put(bus, ui_field_clock_date, date);
}

int main(int argc, char **argv) {
  int device = STDOUT_FILENO;
  if (argc > 1) {
    device = open(argv[1], O_WRONLY);
    if (device < 0 || ioctl(device, I2C_SLAVE, ADDRESS) < 0) fail(argv[1]);
  }

  lcdc_backpack backpack = LCDC_BACKPACK(send_bytes, &device);
  lcdc_bus bus = {ui_i2c_write, ui_i2c_wait, &backpack};
  ui_play(&bus, ui_reset);
  ui_play(&bus, ui_setup);
  ui_play(&bus, ui_screen_clock);
  put_time(&bus);
  while (argc > 1) {
    sleep(1);
    put_time(&bus);
  }
  return EXIT_SUCCESS;
}
