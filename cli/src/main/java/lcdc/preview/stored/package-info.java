/**
 * The dots of a layout's places, kept as text for a screen test. A {@link
 * lcdc.preview.stored.DotsFile} holds the pictures of one place in one language, and reads and
 * prints them. A {@link lcdc.preview.stored.Difference} is a picture that is no longer as it was
 * stored. Nothing here opens a file.
 */
package lcdc.preview.stored;
