/**
 * A way past Picocli for command lines that are plainly right. Reading the annotations and setting
 * Picocli up takes about as long as all the rest of a small compile, so the build writes a table of
 * the options, and ordinary command lines are bound from that. Help, errors and every unusual form
 * are left to Picocli, and a test holds the two to the same results.
 */
package lcdc.command.shortcut;
