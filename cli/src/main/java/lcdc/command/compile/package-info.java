/**
 * {@code lcdc compile} and {@code lcdc check}. They refuse options that the format would not heed,
 * and settle where every output goes, the depfile too, before the first is written.
 */
package lcdc.command.compile;
