package org.rysa.fem;

import java.util.Arrays;

/** Forms the iteration matrix of one brick after another. An instance serves one thread. */
final class BrickStiffness {
  private static final int SIZE = StrainField.SIZE;
  private static final double[][] FUNCTIONS =
      Arrays.stream(StrainField.GAUSS_POINTS)
          .map(StrainField.Place::functions)
          .toArray(double[][]::new);

  private final Integrator integrator;
  private final double secantShare;
  private final double[] moduli = new double[36];
  private final double[][] onAmplitudes = new double[SIZE][SIZE];
  private final double[][] half = new double[SIZE][24];
  private final double[] column = new double[SIZE];
  private final double[][] matrix = new double[24][24];

  BrickStiffness(Integrator integrator, double secantShare) {
    this.integrator = integrator;
    this.secantShare = secantShare;
  }

  /** The 24 × 24 matrix, in arrays that the next call reuses. */
  double[][] of(Brick brick) {
    integrator.deform(brick);
    for (double[] row : onAmplitudes) {
      Arrays.fill(row, 0);
    }
    for (int point = 0; point < 8; point++) {
      integrator.respond(brick, point).stiffness(secantShare, moduli);
      addPoint(point, brick.shape().volume / 8);
    }
    toCorners(brick.shape());
    for (Bar bar : brick.bars()) {
      double stress = integrator.respond(bar);
      bar.addStiffness(
          integrator.steelOf(bar).stiffness(secantShare), stress, integrator.direction, matrix);
    }
    return matrix;
  }

  /** Each row holds the forces that a unit amplitude causes. */
  private void addPoint(int point, double volume) {
    for (int a = 0; a < SIZE; a++) {
      StrainField.GAUSS_POINTS[point].addForces(
          moduli, 6 * StrainField.COMPONENT[a], volume * FUNCTIONS[point][a], onAmplitudes[a]);
    }
  }

  private void toCorners(BrickShape shape) {
    for (int a = 0; a < SIZE; a++) {
      integrator.kinematics.spread(shape, onAmplitudes[a], half[a]);
    }
    for (int i = 0; i < 24; i++) {
      takeColumn(i);
      integrator.kinematics.spread(shape, column, matrix[i]);
    }
  }

  private void takeColumn(int i) {
    for (int a = 0; a < SIZE; a++) {
      column[a] = half[a][i];
    }
  }
}
