/**
 * A whole program as a C header, as assembler source and as JSON. The header's player is in the C
 * files among this package's resources, written for the prefix {@code ui}.
 */
package lcdc.output.program;
