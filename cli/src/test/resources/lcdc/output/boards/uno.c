/* Runs the starter sketch in simavr, and prints what reaches the display: uno FIRMWARE KEYS ADDRESS
 * Boards.java says what KEYS are.
 */

#include <simavr/avr_ioport.h>
#include <simavr/avr_twi.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>

#define CYCLES_PER_US 16
#define PORTB 0x25
#define PORTD 0x2B
#define TWBR 0xB8
#define TWBR_AT_100_KHZ 72

static avr_t *avr;
static avr_cycle_count_t idle_since;
static int address, is_addressed;

static void print_wait(void) {
  printf("wait %d\n", (int)((avr->cycle - idle_since) / CYCLES_PER_US));
  idle_since = avr->cycle;
}

/* Arduino's pins 0 to 7 are port D, and 8 to 13 port B. */
static int level_of(int pin) { return (avr->data[PORTD] | avr->data[PORTB] << 8) >> pin & 1; }

/* An enable pin. Of the two of a 40x4, each gives a pulse of its own. */
static void on_enable(avr_irq_t *irq, uint32_t level, void *controller) {
  static const int data_pins[] = {10, 11, 12, 2, 4, 5, 6, 7};
  int data = 0;
  if (level || !irq->value) return;
  for (int i = 0; i < 8; i++) data |= level_of(data_pins[i]) << i;
  print_wait();
  printf("pulse %d %d %d\n", (int)(long)controller, level_of(8), data);
}

static void on_i2c(avr_irq_t *irq, uint32_t value, void *reply) {
  avr_twi_msg_irq_t message = {.u.v = value};
  (void)irq;
  if (message.u.twi.msg & TWI_COND_STOP && is_addressed) {
    printf("\n");
    idle_since = avr->cycle;
    is_addressed = 0;
  }
  if (message.u.twi.msg & TWI_COND_START && message.u.twi.addr == address << 1) {
    if (avr->data[TWBR] != TWBR_AT_100_KHZ) abort();
    print_wait();
    printf("port");
    is_addressed = 1;
  }
  if (!is_addressed) return;
  if (message.u.twi.msg & TWI_COND_WRITE) printf(" %d", message.u.twi.data);
  avr_raise_irq(reply, avr_twi_irq_msg(TWI_COND_ACK, address << 1, 1));
}

static avr_irq_t *pin(char port, int bit) {
  return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), bit);
}

static void hold_key(char key) {
  for (int i = 0; i < 4; i++) avr_raise_irq(pin('C', i), key != "udob"[i]);
  avr_cycle_count_t end = avr->cycle + 100000 * CYCLES_PER_US;
  while (avr->cycle < end || is_addressed) {
    if (avr_run(avr) != cpu_Running) abort();
  }
}

static void say_nothing(avr_t *avr, int level, const char *format, va_list arguments) {}

int main(int argc, char **argv) {
  static elf_firmware_t firmware;
  avr_global_logger_set(say_nothing);
  if (argc != 4 || elf_read_firmware(argv[1], &firmware)) return 1;
  address = atoi(argv[3]);
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr_load_firmware(avr, &firmware);
  avr->frequency = CYCLES_PER_US * 1000000;
  avr_irq_register_notify(pin('B', 1), on_enable, (void *)1);
  avr_irq_register_notify(pin('D', 3), on_enable, (void *)2);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT), on_i2c,
                          avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT));
  for (const char *key = argv[2]; *key; key++) {
    hold_key(*key);
    hold_key('.');
    if (*key == '?') printf("mark 0\n");
  }
  return 0;
}
