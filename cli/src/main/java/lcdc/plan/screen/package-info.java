/** Optimal streams for screens and transitions. */
package lcdc.plan.screen;
