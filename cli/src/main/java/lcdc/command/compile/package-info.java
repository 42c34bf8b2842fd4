/**
 * {@code lcdc compile}, {@code check} and {@code strings}. Compile refuses options that the format
 * would not heed, and settles where every output goes, the depfile too, before the first is
 * written. {@code StoredDots} keeps the folder of {@code check --against}.
 */
package lcdc.command.compile;
