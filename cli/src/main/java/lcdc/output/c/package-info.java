/**
 * A program and its runtime as C. {@link lcdc.output.c.CBackend} puts the parts in order: the
 * summary of the API, the shared types, the layout's data from {@code CData}, and the runtime that
 * {@code CRuntime} chooses. {@code CLive} adds the tables and the runtime of a live layout, and
 * {@link lcdc.output.c.LiveSizes} measures them. The runtime is plain C among this package's
 * resources, which {@link lcdc.output.c.CTemplate} fits to a layout. Each part is written to a
 * {@code CSource}, which alone knows whether there is one header or a header and a source file.
 */
package lcdc.output.c;
