/** The cells to show: screens with their fields, and the transitions and animations among them. */
package lcdc.screen;
