/**
 * Optimal streams for screens and transitions. Each controller is planned by itself, as a write
 * search of one step, and the results are joined into one stream.
 */
package lcdc.plan.screen;
