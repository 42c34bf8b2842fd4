/**
 * What is to be shown, as plain values that know nothing of YAML or of instructions. A {@link
 * lcdc.screen.Layout} has screens, transitions and animations. A {@link lcdc.screen.Screen} is a
 * grid of symbols, each a ROM code or a custom glyph, with the fields that stand on it. A {@link
 * lcdc.screen.Field} tells every symbol that it may come to show, so that the planner can keep
 * slots for them. {@link lcdc.screen.Bar} and {@link lcdc.screen.BigNumber} also draw values, the
 * latter with the shapes of a {@link lcdc.screen.BigFont}.
 */
package lcdc.screen;
