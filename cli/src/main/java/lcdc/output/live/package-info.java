/**
 * A live layout, lowered once to the tables that a runtime reads. A back end only prints them.
 *
 * <p>Everything that is drawn is a <i>text</i>: bytes that are character codes or operations, such
 * as "draw view 3" or "skip 12 cells". A <i>view</i> is a field in one format. {@code PageCoder}
 * turns pages into texts, {@code Views} collects the views, {@code TextTable} numbers the texts and
 * {@code PairPacker} shortens them. All else is a {@link lcdc.output.live.Column} of numbers: where
 * each key leads, the limits of each edit, and so on.
 *
 * <p>{@link lcdc.output.live.LiveLowering} also notes which features the layout uses, so that the
 * runtime's code for the others can be left out.
 */
package lcdc.output.live;
