/**
 * YAML as a tree of texts, each as it was typed and with its place. Whatever YAML would drop or
 * change without a word (tags, anchors, comments, folded lines) is reported, with the line as it
 * should be typed.
 */
package lcdc.layout.yaml;
