/**
 * State files: what a display holds between two runs, so that the second sends only the change.
 * {@link lcdc.state.StateFile} locks the file and orders its writes so that it never claims what
 * was not sent. {@code DisplayState} is what it claims, and {@code StateFormat} the text of that.
 */
package lcdc.state;
