/* Changes from one screen to another: by their transition if there is one, else by drawing all of
 * the new screen. `from` is UI_NO_SCREEN when the display shows anything else. */
LCDC_FUNCTION void ui_show(const lcdc_bus *bus, int from, int to) LCDC_REENTRANT {
  lcdc_routes next;
  lcdc_route route;
  if (to < 0 || to >= UI_NO_SCREEN) return;
  lcdc_copy_from_flash(&next, &lcdc_ui_routes[to], sizeof next);
  do {
    lcdc_copy_from_flash(&route, next++, sizeof route);
  } while (route.from != from && route.from != UI_NO_SCREEN);
  ui_play(bus, route.stream);
}
