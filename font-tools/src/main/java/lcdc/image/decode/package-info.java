/**
 * Reads image files as rows of ARGB pixels. {@link lcdc.image.decode.Decoder#open} picks a decoder
 * from the first bytes. PNG is read with pngj, and every other format through {@code ImageIoFile}.
 * The GIF, JPEG and WebP decoders add what ImageIO leaves out or gets wrong: the composition of
 * frames, orientation, colour conversion and uncompressed alpha.
 */
package lcdc.image.decode;
