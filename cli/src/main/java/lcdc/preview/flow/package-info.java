/**
 * A chart of the places of a layout and the ways between them. A {@link lcdc.preview.flow.Flow}
 * says what there is to show. {@code Card} draws each place, {@code Arrangement} has the Eclipse
 * Layout Kernel place the cards and route the arrows, and {@link lcdc.preview.flow.FlowChart} puts
 * it all in a scene. Nothing else in lcdc uses that library, so only a chart pays for loading it.
 */
package lcdc.preview.flow;
