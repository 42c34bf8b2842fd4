/* What the test programs of live layouts share. */

#include <stdlib.h>
#include <string.h>

static ui_state ui;
const char *files[8], *songs[8];

/* A label lasts only until the next call, which the address sanitiser holds the runtime to. */
static const char *brief_copy(const char *text) {
  static char *copy;
  free(copy);
  copy = (char *)malloc(strlen(text) + 1);
  return strcpy(copy, text);
}

const char *label_of_files(uint16_t index) { return brief_copy(files[index]); }
const char *label_of_songs(uint16_t index) { return *songs[index] ? brief_copy(songs[index]) : 0; }

/* Marks the result of each call. */
void update(uint16_t now, uint16_t max_writes, int to_end) {
  int more, calls = 0;
  do {
    mark(more = ui_update(&ui, &bus, now, max_writes));
    if (++calls > 20000) abort();
  } while (more && to_end);
}
