/** Completion scripts for shells, written from what the commands say of themselves. */
package lcdc.command.completion;
