package org.rysa.fem;

import java.util.Arrays;
import java.util.OptionalInt;
import org.rysa.fem.api.Recorder;
import org.rysa.geometry.api.Mesh;
import org.rysa.materials.api.Damage;
import org.rysa.materials.api.Elastic;
import org.rysa.materials.api.SolidBehaviour;
import org.rysa.materials.api.SteelBehaviour;

/** Integrates the stress over one brick after another. An instance serves one thread. */
final class Integrator {
  private static final Elastic PLATE = new Elastic(Mesh.PLATE_MODULUS, Mesh.PLATE_POISSON);

  final Kinematics kinematics;

  /** Of the bar that responded last. */
  final double[] direction = new double[3];

  private final SolidBehaviour concrete;
  private final SteelBehaviour[] steels;
  private final double[] history;
  private final double[] displacements;
  private final double[] nodal = new double[24];
  private final double[] internal = new double[24];
  private final double[] amplitudes = new double[StrainField.SIZE];
  private final double[] forces = new double[StrainField.SIZE];
  private final double[] strain = new double[6];
  private final double[] stress = new double[6];
  private final Damage damage = new Damage();

  Integrator(
      SolidBehaviour concrete,
      SteelBehaviour[] steels,
      boolean largeDeflection,
      double[] history,
      double[] displacements) {
    this.concrete = concrete;
    this.steels = steels;
    this.history = history;
    this.displacements = displacements;
    kinematics = new Kinematics(largeDeflection);
  }

  /** Comes before any response of the brick's points and bars. */
  void deform(Brick brick) {
    int[] equations = brick.equations();
    for (int i = 0; i < 24; i++) {
      nodal[i] = equations[i] < 0 ? 0 : displacements[equations[i]];
    }
    kinematics.deform(brick.shape(), nodal, amplitudes);
    concrete.reinforce(brick.dowels());
  }

  /** Returns the material, as it is after its response. */
  SolidBehaviour respond(Brick brick, int point) {
    StrainField.GAUSS_POINTS[point].strain(amplitudes, strain);
    double[] edges = brick.shape().edges;
    if (brick.concrete()) {
      concrete.respond(strain, edges, history, historyAt(brick, point), stress);
      return concrete;
    }
    PLATE.respond(strain, edges, history, 0, stress);
    return PLATE;
  }

  private int historyAt(Brick brick, int point) {
    return brick.history() + point * concrete.stateSize();
  }

  /** Returns the bar's stress. */
  double respond(Bar bar) {
    return steelOf(bar).respond(bar.strain(nodal, direction), history, bar.history());
  }

  SteelBehaviour steelOf(Bar bar) {
    return steels[bar.steel()];
  }

  /** The brick's 24 internal forces, in an array that the next call reuses. */
  double[] forces(Brick brick) {
    deform(brick);
    Arrays.fill(forces, 0);
    for (int point = 0; point < 8; point++) {
      addPoint(brick, point);
    }
    kinematics.forces(brick.shape(), forces, internal);
    for (Bar bar : brick.bars()) {
      bar.addForces(respond(bar), direction, internal);
    }
    return internal;
  }

  private void addPoint(Brick brick, int point) {
    respond(brick, point);
    StrainField.GAUSS_POINTS[point].addForces(stress, 0, brick.shape().volume / 8, forces);
  }

  void subtractForces(Brick brick, double[] loads) {
    forces(brick);
    int[] equations = brick.equations();
    for (int i = 0; i < 24; i++) {
      if (equations[i] >= 0) {
        loads[equations[i]] -= internal[i];
      }
    }
  }

  /** Makes the displacements part of a concrete brick's history. */
  void commit(Brick brick, Recorder recorder) {
    deform(brick);
    for (int point = 0; point < 8; point++) {
      StrainField.GAUSS_POINTS[point].strain(amplitudes, strain);
      concrete.commit(
          strain, brick.shape().edges, history, historyAt(brick, point), stress, damage);
      recorder.point(8 * brick.index() + point, strain, stress, damage);
    }
    for (Bar bar : brick.bars()) {
      double barStress = respond(bar);
      SteelBehaviour steel = steelOf(bar);
      steel.commit(history, bar.history());
      recorder.bar(
          bar.segment(),
          bar.strain(nodal, direction),
          barStress,
          steel.utilisation(history, bar.history()),
          steel.isRuptured(history, bar.history()));
    }
  }

  /** A steel in the brick whose stress is not a number, if there is one. */
  OptionalInt faultySteel(Brick brick) {
    deform(brick);
    return Arrays.stream(brick.bars())
        .filter(bar -> !Double.isFinite(respond(bar)))
        .mapToInt(Bar::steel)
        .findFirst();
  }
}
