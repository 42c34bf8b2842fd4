/* Runs an AVR sample in simavr, and records its display's pins as a VCD.
 *
 *   avr FIRMWARE KEYS VCD
 *
 * KEYS has a letter for each fifth of a second: u, d, o (OK), b (back), or a dot for none.
 */

#include <simavr/avr_adc.h>
#include <simavr/avr_ioport.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>

#define HERTZ 16000000
#define SENSOR_MILLIVOLTS 216 /* reads as 21.5 degrees, as the converter rounds down */

static const struct pin {
  const char *name;
  char port;
  int bit;
} pins[] = {{"rs", 'B', 0}, {"e", 'B', 1},  {"d4", 'D', 4},
            {"d5", 'D', 5}, {"d6", 'D', 6}, {"d7", 'D', 7}};

static avr_t *avr;
static FILE *vcd;

static avr_irq_t *line(char port, int bit) {
  return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), bit);
}

static void record(avr_irq_t *irq, uint32_t level, void *pin) {
  (void)irq;
  fprintf(vcd, "#%llu\n%u%s\n", avr->cycle * 1000000000ull / HERTZ, level & 1,
          ((struct pin *)pin)->name);
}

static void hold_key(char key, int ms) {
  for (int i = 0; i < 4; i++) avr_raise_irq(line('C', i + 1), key != "udob"[i]);
  avr_cycle_count_t end = avr->cycle + (avr_cycle_count_t)ms * (HERTZ / 1000);
  while (avr->cycle < end && avr_run(avr) == cpu_Running) continue;
}

int main(int argc, char **argv) {
  static elf_firmware_t firmware;
  if (argc != 4 || elf_read_firmware(argv[1], &firmware) || !(vcd = fopen(argv[3], "w"))) return 1;
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr_load_firmware(avr, &firmware);
  avr->frequency = HERTZ;
  avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0), SENSOR_MILLIVOLTS);

  fprintf(vcd, "$timescale 1ns $end\n");
  for (const struct pin *pin = pins; pin < pins + sizeof pins / sizeof *pins; pin++) {
    fprintf(vcd, "$var wire 1 %s %s $end\n", pin->name, pin->name);
    avr_irq_register_notify(line(pin->port, pin->bit), record, (void *)pin);
  }
  fprintf(vcd, "$enddefinitions $end\n#0\n0rs\n0e\n0d4\n0d5\n0d6\n0d7\n");
  for (const char *key = argv[2]; *key; key++) {
    hold_key(*key, 100);
    hold_key('.', 100);
  }
  return fclose(vcd);
}
