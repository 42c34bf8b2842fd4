/**
 * From what the user wrote to a display. A layout and the command line each fill a {@link
 * lcdc.display.settings.DisplaySettings} with unchecked text and its place. One overrides the
 * other, and the result is resolved: each value is checked, then checked against the others, and a
 * wrong one gives way to its default so that one run reports every mistake.
 */
package lcdc.display.settings;
