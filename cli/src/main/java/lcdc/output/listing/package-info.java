/** What crossed the bus in a replay, with its times and meanings, as text or JSON. */
package lcdc.output.listing;
