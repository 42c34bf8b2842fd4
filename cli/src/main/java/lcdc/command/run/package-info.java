/**
 * {@code lcdc run}: its options, its signals, and the terminal that its simulator is worked from.
 * The work itself is done in {@link lcdc.run}.
 */
package lcdc.command.run;
