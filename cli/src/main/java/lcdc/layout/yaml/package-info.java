/**
 * YAML as a tree of texts, each as it was typed and with its place; {@link
 * lcdc.layout.yaml.YamlReader} is the way in. {@code EventParser} is Jackson's parser, and {@code
 * TreeBuilder} makes nodes of its events and resolves aliases. At a syntax error, {@code
 * SyntaxError} guesses the mistake, {@code MaskingReader} hides it, and the file is read again, so
 * that one run reports all. {@link lcdc.layout.yaml.ShownText} finds the text that valid YAML drops
 * or changes (comments, folded lines, escapes), and shows the line as it should be typed.
 */
package lcdc.layout.yaml;
