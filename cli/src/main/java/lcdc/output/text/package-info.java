/**
 * The notations that several outputs share: C names, comments, shell words, JSON and hexadecimal
 * digits. Whatever a user typed goes through these on its way into generated source, so that it
 * stays text there. A {@link lcdc.output.text.Writable} carries an output to its file without a
 * copy of the whole, and {@link lcdc.output.text.Conditionals} fits a template to a layout.
 */
package lcdc.output.text;
