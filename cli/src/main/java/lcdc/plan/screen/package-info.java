/**
 * Optimal streams for screens and transitions. Each controller is planned by itself, as a write
 * search of one step, and the results are joined into one stream. What the two of a 40x4 have in
 * common is sent once.
 */
package lcdc.plan.screen;
