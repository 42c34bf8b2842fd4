package lcdc.api;

import lcdc.display.Display;
import lcdc.preview.stored.DotsFile;

/**
 * All that one place can show in one language, as far as the layout decides it, for a screen test.
 *
 * @param fileName a name for its file that no other place of the layout has
 */
public record PlaceDots(String language, String fileName, Display display, DotsFile dots) {}
