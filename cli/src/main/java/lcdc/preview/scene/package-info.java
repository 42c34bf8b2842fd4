/** Pictures as lists of shapes, and their writers. Nothing here knows what a module looks like. */
package lcdc.preview.scene;
