package lcdc.preview.scene;

/**
 * The dots of a cell. Each starts on a whole pixel and all have the same gap, so that they look
 * even at any pitch.
 *
 * @param phase the fraction of a pixel by which the top row should really lie lower
 */
public record Matrix(double pitchX, double pitchY, double gapX, double gapY, double phase) {
  /** Square dots that touch. */
  public static Matrix solid(int size) {
    return new Matrix(size, size, 0, 0, 0);
  }

  public Matrix withPhase(double phase) {
    return new Matrix(pitchX, pitchY, gapX, gapY, phase);
  }

  public int left(int column) {
    return (int) Math.round(column * pitchX);
  }

  public int top(int row) {
    return (int) Math.round(phase + row * pitchY);
  }

  double width(int column) {
    return left(column + 1) - left(column) - gapX;
  }

  double height(int row) {
    return top(row + 1) - top(row) - gapY;
  }
}
