/**
 * Everything that lcdc writes but pictures. {@link lcdc.output.Backends} is the table of the
 * formats of {@code lcdc compile}. Each back end is a folder here, with its own resources, that
 * implements an interface of {@code backend}; those that hold a whole program print the model in
 * {@code program}, and for a live layout the tables in {@code live}. {@code glyph}, {@code font}
 * and {@code listing} serve the other commands, and {@code text} has what all share.
 */
package lcdc.output;
