/* Buses that print what they are given, in the lines that Trace.java reads. */

#pragma once

#include <stdint.h>
#include <stdio.h>

static inline void trace_write(void *user, uint8_t kind, uint8_t value) {
  (void)user;
  printf("write %d %d\n", kind, value);
}

static inline void trace_wait(void *user, uint16_t us) {
  (void)user;
  printf("wait %u\n", us);
}

static inline void trace_send(void *user, const uint8_t *bytes, uint8_t count) {
  (void)user;
  printf("port");
  while (count--) printf(" %d", *bytes++);
  printf("\n");
}

/* Asks for a look at the glass. */
static inline void mark(long value) { printf("mark %ld\n", value); }
