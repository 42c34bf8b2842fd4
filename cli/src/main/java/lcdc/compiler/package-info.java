/** From a layout to a program: its streams are planned, and then proved in the emulator. */
package lcdc.compiler;
