/**
 * Reads what logic analysers and simulators record. A {@link lcdc.capture.analyser.Recording} names
 * its signals, and then streams the changes of those that are asked for; there is one for VCD, for
 * sigrok's sessions and for Saleae's CSV. {@code Wiring} matches signals to pins, by name or as
 * {@code --pins} says. {@link lcdc.capture.analyser.PinFinder} settles what names leave open, from
 * what the signals do.
 */
package lcdc.capture.analyser;
