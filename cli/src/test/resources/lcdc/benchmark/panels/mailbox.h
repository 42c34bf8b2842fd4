/* The addresses at which the simulated board and the simulator meet. An ATmega328P has nothing at
 * the first ones, and the last two lie between any panel's variables and its stack. */

enum {
  MAIL_KEY = 0xD0, /* reading it ends a tick */
  MAIL_KIND,
  MAIL_VALUE, /* writing it sends a byte */
  MAIL_EVENT,
  MAIL_WAIT, /* two bytes, the low one written last */
  MAIL_MILLIS = MAIL_WAIT + 2,
  MAIL_SENSORS = MAIL_MILLIS + 2,
  MAIL_FILE = 0x500,
  LOWEST_STACK = 0x600
};
