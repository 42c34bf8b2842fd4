/**
 * The projects that {@code lcdc init} writes. They all show the same counter with a menu.
 *
 * <p>The templates are among this package's resources: one layout, and a folder for each {@link
 * lcdc.starter.Platform}. {@link lcdc.starter.Starter} fits them to a display, by deciding each
 * {@code #if HAS_...} and filling in each {@code @WORD@}. A folder's {@code next.txt} has the
 * commands to run next.
 */
package lcdc.starter;
