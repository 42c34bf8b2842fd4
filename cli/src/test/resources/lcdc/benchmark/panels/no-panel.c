/* What is left of a firmware without its panel. */
int main(void) {
  for (;;) continue;
}
