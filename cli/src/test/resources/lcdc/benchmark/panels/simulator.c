/* Runs a panel on an ATmega328P: simulator FIRMWARE.elf TICKS
 *
 * Each line of TICKS has a key, the milliseconds, the sensors and a name. The output has a line for
 * each "write KIND VALUE", "wait US" and "event N"; "clock" when the firmware reads the time;
 * "tick CYCLES" at the end of each tick; and at last "stack BYTES". */

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "mailbox.h"

#define UNTOUCHED 0xA5
#define LONGEST_TICK 100000000

static FILE *ticks;
static avr_cycle_count_t tick_start;

static void finish(avr_t *avr) {
  int lowest = LOWEST_STACK;
  while (avr->data[lowest] == UNTOUCHED) lowest++;
  printf("stack %d\n", avr->ramend + 1 - lowest);
  exit(lowest == LOWEST_STACK);
}

static void read_word(avr_t *avr, int address) {
  int value;
  if (fscanf(ticks, "%d", &value) != 1) exit(2);
  avr->data[address] = (uint8_t)value;
  avr->data[address + 1] = (uint8_t)(value >> 8);
}

static uint8_t on_key(avr_t *avr, avr_io_addr_t address, void *unused) {
  int key;
  if (tick_start) printf("tick %d\n", (int)(avr->cycle - tick_start));
  tick_start = avr->cycle;
  if (fscanf(ticks, "%d", &key) != 1) finish(avr);
  read_word(avr, MAIL_MILLIS);
  for (int i = 0; i < BOARD_SENSORS; i++) read_word(avr, MAIL_SENSORS + 2 * i);
  if (fscanf(ticks, " %255[^\n]", (char *)avr->data + MAIL_FILE) != 1) exit(2);
  return (uint8_t)key;
}

static uint8_t on_clock(avr_t *avr, avr_io_addr_t address, void *unused) {
  puts("clock");
  return avr->data[address];
}

static void on_output(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
  if (address == MAIL_VALUE) printf("write %d %d\n", avr->data[MAIL_KIND], value);
  if (address == MAIL_WAIT) printf("wait %d\n", avr->data[MAIL_WAIT + 1] << 8 | value);
  if (address == MAIL_EVENT) printf("event %d\n", value);
}

static void stay_quiet(avr_t *avr, const int level, const char *format, va_list arguments) {}

int main(int count, char **arguments) {
  static elf_firmware_t firmware;
  avr_global_logger_set(stay_quiet);
  if (count != 3 || elf_read_firmware(arguments[1], &firmware)) return 2;
  if (!(ticks = fopen(arguments[2], "r"))) return 2;
  avr_t *avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr_load_firmware(avr, &firmware);
  memset(avr->data + LOWEST_STACK, UNTOUCHED, avr->ramend + 1 - LOWEST_STACK);
  avr_register_io_read(avr, MAIL_KEY, on_key, NULL);
  avr_register_io_read(avr, MAIL_MILLIS, on_clock, NULL);
  avr_register_io_write(avr, MAIL_VALUE, on_output, NULL);
  avr_register_io_write(avr, MAIL_WAIT, on_output, NULL);
  avr_register_io_write(avr, MAIL_EVENT, on_output, NULL);
  while (avr_run(avr) == cpu_Running && avr->cycle - tick_start < LONGEST_TICK) {}
  fputs("the firmware has crashed or hangs\n", stderr);
  return 1;
}
