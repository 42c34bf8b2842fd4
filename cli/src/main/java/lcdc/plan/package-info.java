/**
 * From screens to slots and the cheapest streams. Nothing here uses the emulator, so the replay of
 * a stream is a second opinion.
 */
package lcdc.plan;
