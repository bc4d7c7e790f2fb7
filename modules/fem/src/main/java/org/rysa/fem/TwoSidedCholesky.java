package org.rysa.fem;

import java.util.Arrays;

/**
 * Band Cholesky from both ends of the beam at once, on two threads. The halves overlap in a joint
 * one bandwidth wide, which is solved last with both halves condensed on to it.
 */
final class TwoSidedCholesky implements Cholesky {
  private final Workers workers;
  private final int size;
  private final int jointStart;
  private final int jointEnd;

  /** It holds the joint's own stiffness and forces. */
  private final NativeBand left;

  /** With its equations in reverse. */
  private final NativeBand right;

  private final NativeBand joint;

  TwoSidedCholesky(Elements elements, Workers workers) {
    this.workers = workers;
    size = elements.size;
    int jointSize = Math.max(1, elements.bandwidth);
    jointStart = (size - jointSize) / 2;
    jointEnd = jointStart + jointSize;
    int[] forwards = new int[size];
    int[] backwards = new int[size];
    for (Brick brick : elements.bricks) {
      int first = brick.firstEquation();
      int last = Math.max(first, brick.lastEquation());
      forwards[first] = Math.max(forwards[first], last);
      backwards[reversed(last)] = Math.max(backwards[reversed(last)], reversed(first));
    }
    left = new NativeBand(envelope(forwards, jointEnd), jointStart);
    right = new NativeBand(envelope(backwards, size - jointStart), size - jointEnd);
    int[] full = new int[jointSize];
    Arrays.fill(full, jointSize - 1);
    joint = new NativeBand(full, jointSize);
  }

  private int[] envelope(int[] lastRows, int count) {
    int[] envelope = Arrays.copyOf(lastRows, count);
    // Condensing fills the whole joint.
    envelope[count - (jointEnd - jointStart)] = count - 1;
    for (int column = 1; column < count; column++) {
      envelope[column] = Math.max(envelope[column], envelope[column - 1]);
    }
    return envelope;
  }

  private int reversed(int equation) {
    return size - 1 - equation;
  }

  @Override
  public void add(Brick brick, double[][] matrix) {
    int[] equations = brick.equations();
    for (int i = 0; i < 24; i++) {
      if (equations[i] >= 0) {
        addColumn(equations[i], equations, matrix[i]);
      }
    }
  }

  private void addColumn(int column, int[] rows, double[] values) {
    for (int j = 0; j < 24; j++) {
      int row = rows[j];
      if (row >= column) {
        if (row < jointEnd) {
          left.add(row, column, values[j]);
        } else {
          right.add(reversed(column), reversed(row), values[j]);
        }
      }
    }
  }

  @Override
  public boolean factorise() {
    boolean[] definite = new boolean[2];
    workers.forEach(2, side -> definite[side] = (side == 0 ? left : right).factorise());
    for (int column = jointStart; column < jointEnd; column++) {
      condense(column);
    }
    return definite[0] && definite[1] && joint.factorise();
  }

  private void condense(int column) {
    for (int row = column; row < jointEnd; row++) {
      joint.add(
          row - jointStart,
          column - jointStart,
          left.take(row, column) + right.take(reversed(column), reversed(row)));
    }
  }

  @Override
  public void solve(double[] vector) {
    workers.forEach(2, side -> forward(side == 0 ? left : right, vector));
    for (int i = jointStart; i < jointEnd; i++) {
      joint.vector.put(i - jointStart, left.vector.get(i) + right.vector.get(reversed(i)));
    }
    joint.forward();
    joint.backward();
    for (int i = jointStart; i < jointEnd; i++) {
      left.vector.put(i, joint.vector.get(i - jointStart));
      right.vector.put(reversed(i), joint.vector.get(i - jointStart));
    }
    workers.forEach(2, side -> backward(side == 0 ? left : right, vector));
  }

  private void forward(NativeBand half, double[] vector) {
    for (int i = 0; i < half.size; i++) {
      double force = half == left ? vector[i] : i < size - jointEnd ? vector[reversed(i)] : 0;
      half.vector.put(i, (float) force);
    }
    half.forward();
  }

  private void backward(NativeBand half, double[] vector) {
    half.backward();
    for (int i = 0; i < half.size; i++) {
      vector[half == left ? i : reversed(i)] = half.vector.get(i);
    }
  }
}
