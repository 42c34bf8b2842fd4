/**
 * The world outside a command. {@code Host} is all that is known of the process, so that a test can
 * stand in for it. An {@code Invocation} gives a command its {@code Inputs}, which remember each
 * file read, and its {@code Outputs}, which refuse to replace one of those. A file is replaced
 * whole or not at all. {@code FileWatcher} waits for an input to be saved, and {@code Terminal} and
 * {@code Windows} make up for what Java cannot tell or do there.
 */
package lcdc.command.io;
