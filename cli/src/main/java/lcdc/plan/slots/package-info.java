/** Assigns CGRAM slots to the glyphs of all screens together, so that their streams cost least. */
package lcdc.plan.slots;
