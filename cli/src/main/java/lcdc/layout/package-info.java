/**
 * From a layout file to screens. {@link lcdc.layout.LayoutReader} is the way in; each part of the
 * language has a reader of its own. A reader reports what is wrong and goes on, and whatever
 * depends on the wrong part is passed over in silence, so that one run gives every error and each
 * only once.
 */
package lcdc.layout;
