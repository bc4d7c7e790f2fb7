package org.rysa.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;
import org.rysa.geometry.api.MeshSize;
import org.rysa.geometry.api.Mesher;
import org.rysa.input.api.InputException;
import org.rysa.materials.api.Behaviours;
import org.rysa.materials.api.SolidBehaviour;
import org.rysa.model.api.Catalogue;
import org.rysa.model.api.Model;
import org.rysa.model.api.ModelReader;
import org.rysa.model.api.ModelText;

class FactorisationTest {
  private static final String RECTANGLE = "{shape: rectangle, width: 200, height: 200}";
  private static final String TEE =
      "{shape: T, width: 100, height: 200, flange-width: 300, flange-thickness: 50}";

  @BeforeAll
  static void loadOpenBlas() {
    assertThat(Factorisation.hasNativeAlgebra()).isTrue();
  }

  /** For random forces, with a second factorisation that finds the first one's leavings. */
  private static double[] displacements(String section, Factorisation way, int threads)
      throws InputException {
    String text =
        """
        rysa: 1
        materials: {c: {type: concrete, fc: 30}, s: {type: steel, fy: 500}}
        beam: {material: c, length: 600, section: %s}
        bars: [{material: s, count: 2, diameter: 12, depth: 170, cover: 20}]
        supports: [{type: pin, at: 100}, {type: roller, at: 500}]
        loads: [{force: 1, at: 250}]
        mesh: {size: 50, symmetry: none}
        """
            .formatted(section);
    Model model =
        new ModelReader(Catalogue.of(Lookup.getDefault()))
            .read(ModelText.of("beam.rysa", text))
            .require();
    Supplier<SolidBehaviour> concrete = Behaviours.of(model.beam().material());
    Elements elements = new Elements(model, Mesher.mesh(model), concrete.get());
    try (Workers workers = new Workers(threads)) {
      Assembly assembly = new Assembly(elements, concrete, false, workers, way);
      for (int i = 0; i < 2; i++) {
        assembly.assemble(new double[elements.size], 0);
        assertThat(assembly.factorise()).isTrue();
      }
      double[] vector = new Random(1).doubles(elements.size, -1, 1).toArray();
      assembly.solve(vector);
      return vector;
    }
  }

  /** EJML's Cholesky is the reference. */
  @ParameterizedTest
  @ValueSource(strings = {RECTANGLE, TEE})
  void frontsGiveEjmlsSolutionToSinglePrecision(String section) throws InputException {
    double[] expected = displacements(section, Factorisation.PURE_JAVA, 1);
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(displacements(section, Factorisation.FRONTAL, 2))
        .containsExactly(expected, within(1e-5 * largest));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 16})
  void frontsGiveTheSameBitsOnAnyNumberOfThreads(int threads) throws InputException {
    assertThat(displacements(TEE, Factorisation.FRONTAL, threads))
        .containsExactly(displacements(TEE, Factorisation.FRONTAL, 1));
  }

  @Test
  void frontsTakeOverFromABandTooWideOrTooLargeForItsBuffers() {
    assertThat(Factorisation.suiting(new MeshSize(240_000, 320), true))
        .isEqualTo(Factorisation.BAND);
    assertThat(Factorisation.suiting(new MeshSize(240_000, 1350), true))
        .isEqualTo(Factorisation.FRONTAL);
    assertThat(Factorisation.suiting(new MeshSize(1_900_000, 320), true))
        .isEqualTo(Factorisation.FRONTAL);
  }
}
