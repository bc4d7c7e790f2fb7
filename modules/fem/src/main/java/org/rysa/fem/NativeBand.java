package org.rysa.fem;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The lower band of a matrix, outside the heap, factorised by OpenBLAS in panels of columns.
 *
 * <p>Each column is padded with zeros, so that a panel and the block that it updates are both dense
 * matrices.
 */
final class NativeBand {

  final int size;

  /** What {@link #forward} and {@link #backward} work on. */
  final FloatBuffer vector;

  private final int stride;
  private final DoubleBuffer band;
  private final double[] zeros;
  private final List<Panel> panels = new ArrayList<>();

  private final int width;
  private final int eliminated;

  /**
   * @param lastRows for each column, the last row that a brick couples with it or an earlier one
   * @param eliminated how many unknowns, from the first, are condensed on to the rest
   */
  NativeBand(int[] lastRows, int eliminated) {
    size = lastRows.length;
    this.eliminated = eliminated;
    int bandwidth = 0;
    for (int column = 0; column < size; column++) {
      bandwidth = Math.max(bandwidth, lastRows[column] - column);
    }
    // Wider panels factorise faster, and hold more zeros.
    width = Math.max(32, bandwidth / 256 * 16);
    stride = roundUp(bandwidth) + width;
    zeros = new double[width * (stride + 1)];
    band = Panel.allocate(Double.BYTES * (long) (size + 1) * (stride + 1)).asDoubleBuffer();
    vector = Panel.allocate(Float.BYTES * (size + 1L)).asFloatBuffer();
    for (int first = 0; first < eliminated; first += width) {
      int end = Math.min(first + width, eliminated);
      int height = Math.min(roundUp(lastRows[end - 1] + 1 - end), size - end);
      panels.add(new Panel(end - first, height, vector, first));
    }
  }

  /** To a whole number of vector registers. */
  private static int roundUp(int rows) {
    return (rows + 7) / 8 * 8;
  }

  private int at(int row, int column) {
    return column * stride + row;
  }

  void add(int row, int column, double value) {
    int at = at(row, column);
    band.put(at, band.get(at) + value);
  }

  /** Removes an entry among the unknowns that were not eliminated. */
  double take(int row, int column) {
    double value = band.get(at(row, column));
    band.put(at(row, column), 0);
    return value;
  }

  /** Moves the eliminated columns into the factor, and leaves them zero. */
  boolean factorise() {
    for (int first = 0; first < eliminated; first += width) {
      if (!panels.get(first / width).eliminate(band, at(first, first), stride)) {
        return false;
      }
      band.put(at(first, first), zeros, 0, Math.min(width, eliminated - first) * (stride + 1));
    }
    return true;
  }

  void forward() {
    for (Panel panel : panels) {
      panel.forward();
    }
  }

  void backward() {
    for (int i = panels.size() - 1; i >= 0; i--) {
      panels.get(i).backward();
    }
  }
}
