/** Errors and warnings as values, each with its place in the user's input. */
package lcdc.diagnostic;
