package org.rysa.fem;

import java.util.Arrays;

/**
 * One element: its shape, its unknowns, and the bars that run through it.
 *
 * @param equations 24 of them; −1 where a node is restrained
 * @param history where its points' history starts
 * @param dowels see {@link org.rysa.materials.api.SolidBehaviour#reinforce}
 */
record Brick(
    int index,
    double[] centre,
    BrickShape shape,
    boolean concrete,
    int[] equations,
    int history,
    Bar[] bars,
    double[] dowels) {
  /** Takes its 24 entries from a vector of unknowns. */
  void gather(double[] vector, double[] nodal) {
    for (int i = 0; i < 24; i += 3) {
      int x = equations[i];
      if (isFree(i)) {
        nodal[i] = vector[x];
        nodal[i + 1] = vector[x + 1];
        nodal[i + 2] = vector[x + 2];
      } else {
        for (int j = i; j < i + 3; j++) {
          nodal[j] = equations[j] < 0 ? 0 : vector[equations[j]];
        }
      }
    }
  }

  /** Subtracts its 24 entries from a vector of unknowns. */
  void subtract(double[] nodal, double[] vector) {
    for (int i = 0; i < 24; i += 3) {
      int x = equations[i];
      if (isFree(i)) {
        vector[x] -= nodal[i];
        vector[x + 1] -= nodal[i + 1];
        vector[x + 2] -= nodal[i + 2];
      } else {
        for (int j = i; j < i + 3; j++) {
          if (equations[j] >= 0) {
            vector[equations[j]] -= nodal[j];
          }
        }
      }
    }
  }

  /** Whether the node whose entries start here has three unknowns, which then lie side by side. */
  private boolean isFree(int entry) {
    return equations[entry] >= 0 && equations[entry + 2] == equations[entry] + 2;
  }

  int firstEquation() {
    return Arrays.stream(equations).filter(e -> e >= 0).min().orElse(0);
  }

  int lastEquation() {
    return Arrays.stream(equations).max().orElseThrow();
  }
}
