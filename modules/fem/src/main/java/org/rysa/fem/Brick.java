package org.rysa.fem;

import java.util.Arrays;

/**
 * One element: its shape, its unknowns, and the bars that run through it.
 *
 * @param equations 24 of them; −1 where a node is restrained
 * @param history where its points' history starts
 */
record Brick(
    int index,
    double[] centre,
    BrickShape shape,
    boolean concrete,
    int[] equations,
    int history,
    Bar[] bars) {
  /**
   * A perfectly bonded piece of bar, which takes the concrete's strain at its middle.
   *
   * @param steel an index among the model's steels
   * @param axis the one that it runs along
   * @param weights the value at its middle of each amplitude's function
   * @param slant what the square of a shear strain adds to the bar's: an eighth, since shear slants
   *     and so stretches it, or zero where deflections count as small
   */
  record Bar(
      int segment,
      int steel,
      double volume,
      int axis,
      double[] weights,
      double slant,
      int history) {
    double strain(double[] amplitudes) {
      double first = amplitudes[firstShear()];
      double second = amplitudes[secondShear()];
      int a = firstVariation();
      return slant * (first * first + second * second)
          + amplitudes[axis]
          + weights[a] * amplitudes[a]
          + weights[a + 1] * amplitudes[a + 1]
          + weights[a + 2] * amplitudes[a + 2];
    }

    /** Adds the forces that the bar's stress puts on the amplitudes. */
    void addForces(double stress, double[] amplitudes, double[] forces) {
      double force = stress * volume;
      addAxial(force, forces);
      forces[firstShear()] += 2 * slant * force * amplitudes[firstShear()];
      forces[secondShear()] += 2 * slant * force * amplitudes[secondShear()];
    }

    /** Adds a multiple of the weights of the amplitudes along its axis. */
    void addAxial(double factor, double[] forces) {
      int a = firstVariation();
      forces[axis] += factor;
      forces[a] += factor * weights[a];
      forces[a + 1] += factor * weights[a + 1];
      forces[a + 2] += factor * weights[a + 2];
    }

    private int firstVariation() {
      return 6 + 3 * axis;
    }

    private int firstShear() {
      return 3 + axis;
    }

    private int secondShear() {
      return 3 + (axis + 2) % 3;
    }
  }

  int firstEquation() {
    return Arrays.stream(equations).filter(e -> e >= 0).min().orElse(0);
  }

  int lastEquation() {
    return Arrays.stream(equations).max().orElseThrow();
  }
}
