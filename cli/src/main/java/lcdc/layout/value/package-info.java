/**
 * Plain values from YAML nodes. {@link lcdc.layout.value.Values} reads words, numbers and times.
 * {@link lcdc.layout.value.KeywordMap} reads a map against the {@link lcdc.layout.value.Keys} that
 * it may have, and reports unknown, repeated and missing ones. {@link
 * lcdc.layout.value.LayoutFiles} finds the files that a layout names. Every error points at the
 * node that caused it.
 */
package lcdc.layout.value;
