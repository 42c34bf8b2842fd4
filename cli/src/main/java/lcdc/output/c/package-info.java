/** A program and its runtime as C. The runtime is in the C files among the resources. */
package lcdc.output.c;
