/**
 * Fields, the cells that firmware fills at run time. Each kind has one class, which lists the keys
 * that it allows, reads them, and draws the example and any value given at build time. {@link
 * lcdc.layout.field.FieldReader} has the table of kinds; from it follow the keys of a field, and
 * the error for a key of another kind. {@link lcdc.layout.field.Lists} holds the texts that choice
 * fields share.
 *
 * <p>Each kind can also be read for the runtime of a live layout. There, all numbers take their
 * limits from {@link lcdc.layout.field.NumberReader} and are typed in a {@link
 * lcdc.layout.field.Notation}, and text has {@link lcdc.layout.field.RunTimeText}.
 */
package lcdc.layout.field;
