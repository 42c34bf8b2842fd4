/**
 * Errors and warnings as values. A {@link lcdc.diagnostic.Diagnostic} is a message with its {@link
 * lcdc.diagnostic.Location} in the user's input, which {@link lcdc.diagnostic.SourceText} gives for
 * text files. Code that can go on adds the message to the run's {@link
 * lcdc.diagnostic.Diagnostics}; code that cannot throws it in a {@link
 * lcdc.diagnostic.BadInputException}. At the end, {@link lcdc.diagnostic.DiagnosticFormat} prints
 * them all, each with its source line. The other classes help to word messages, or report progress.
 */
package lcdc.diagnostic;
