/**
 * Completion scripts, written from what the commands say of themselves. Picocli writes that of
 * bash. The writers for zsh and fish walk its model, and {@code Offer} says what each value can be.
 */
package lcdc.command.completion;
