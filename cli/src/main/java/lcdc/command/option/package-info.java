/**
 * What commands of several subjects share: their base class, and groups of options as Picocli
 * mixins. Each group turns what was typed into the plain values that the library takes.
 */
package lcdc.command.option;
