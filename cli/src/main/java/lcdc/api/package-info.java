/**
 * lcdc as a library. Start at {@link lcdc.api.Toolchain}, whose comment tours the design. The other
 * public types here are its requests and results. Behind it, {@code Compilation} plans and prints a
 * layout, there is a class for each kind of preview, and those get their pictures from {@code
 * Playbacks}.
 */
package lcdc.api;
