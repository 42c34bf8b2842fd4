/**
 * lcdc as a library. Start at {@link lcdc.api.Toolchain}, whose comment tours the design. The other
 * public types here are its requests and results.
 */
package lcdc.api;
