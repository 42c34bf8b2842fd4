/** A program as JSON, for a player in any language. Version 1 may gain keys, but loses none. */
package lcdc.output.json;
