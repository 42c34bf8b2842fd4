/**
 * What is sent to a display. An {@link lcdc.stream.InstructionStream} is a list of steps: commands,
 * data, waits, and the marks of an animation. {@link lcdc.stream.Instruction} gives the meaning of
 * a command's byte. The rest turns a stream into something else: its cost on a bus, its binary form
 * and back, or transfers on I2C ({@link lcdc.stream.I2cEncoder}).
 */
package lcdc.stream;
