/* Takes the place of the 6502 sample's board.s under sim65, and prints a trace. */

#include <stdio.h>

void __fastcall__ trace_command(unsigned char value) { printf("write 0 %u\n", value); }

void __fastcall__ trace_data(unsigned char value) { printf("write 1 %u\n", value); }

/* The first millisecond of a hold follows a wait of another length. */
void __fastcall__ trace_wait(unsigned us) {
  static unsigned last_us;
  if (us == 1000 && last_us != 1000) puts("mark 0");
  last_us = us;
  printf("wait %u\n", us);
}

void sample_main(void);

int main(void) {
  sample_main();
  puts("mark 0");
  return 0;
}
