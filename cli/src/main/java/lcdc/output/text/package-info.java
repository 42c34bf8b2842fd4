/**
 * The notations that several outputs share: C names, comments, JSON and hexadecimal dumps. Whatever
 * a user typed goes through these on its way into generated source, so that it stays text there. A
 * {@link lcdc.output.text.Writable} carries an output to its file without a copy of the whole.
 */
package lcdc.output.text;
