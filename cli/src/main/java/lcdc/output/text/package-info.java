/**
 * The notations that several outputs share: C names, comments, JSON and hexadecimal dumps. Whatever
 * a user typed goes through these on its way into generated source, so that it stays text there.
 */
package lcdc.output.text;
