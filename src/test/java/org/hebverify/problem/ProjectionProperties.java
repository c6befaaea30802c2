package org.hebverify.problem;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.hebverify.Explores;
import org.hebverify.internal.base.Vectors;

/** What makes a point the projection, in 1 to 400 dimensions, with ties and heavy tails, and at sizes from 1e-8 to 1e8. */
@Tag("quick")
@AddLifecycleHook(Explores.class)
class ProjectionProperties {
    /** The set is of the given size: it lies within size·√n of the origin. */
    record Sample(ConvexSet set, double size, double[] x) {
        double[] projected() {
            return SetsTest.project(set, x);
        }

        @Override
        public String toString() {
            return set + " of size " + size + " from " + Arrays.toString(x);
        }
    }

    @Provide
    Arbitrary<Sample> samples() {
        Arbitrary<Double> scales = Arbitraries.integers().between(-8, 8).map(e -> pow(10, e));
        // An iterative projection needs the most passes where many entries lie at many scales.
        Arbitrary<List<Double>> entries = Arbitraries.oneOf(
                Arbitraries.integers()
                        .between(-30, 30)
                        .map(Integer::doubleValue)
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(12),
                Arbitraries.randomValue(random -> random.doubles(random.nextInt(400) + 1, -2, 2)
                        .map(u -> Math.pow(u, 5))
                        .boxed()
                        .toList()));
        return Combinators.combine(
                        Arbitraries.integers().between(0, 2), scales, Arbitraries.of(0.01, 0.3, 1.0, 7.0, 1e9), entries)
                .as((kind, size, far, list) -> {
                    double[] x =
                            list.stream().mapToDouble(v -> v / 7.0 * far * size).toArray();
                    double[] upper =
                            DoubleStream.generate(() -> size).limit(x.length).toArray();
                    List<ConvexSet> sets =
                            List.of(new L1Ball(size), new L2Ball(size), new Box(Vectors.times(-0.5, upper), upper));
                    return new Sample(sets.get(kind), size, x);
                });
    }

    @Property(tries = 300, seed = "1")
    void projectingAgainChangesNothing(@ForAll("samples") Sample s) {
        assertThat(Vectors.maxAbs(Vectors.minus(SetsTest.project(s.set(), s.projected()), s.projected())))
                .isLessThanOrEqualTo(1e-14 * s.size());
    }

    @Property(tries = 300, seed = "2")
    void theProjectionIsFeasible(@ForAll("samples") Sample s) {
        double[] p = s.projected();
        assertThat(s.set().contains(p)).isTrue();
        if (s.set() instanceof Box) {
            assertThat(Arrays.stream(p)).allMatch(v -> -s.size() / 2 <= v && v <= s.size());
        } else {
            assertThat(s.set() instanceof L1Ball ? Vectors.norm1(p) : Vectors.norm(p))
                    .as("the norm of the projection")
                    .isLessThanOrEqualTo(s.size() * (1 + 1e-14));
        }
    }

    /** ⟨x − p, y − p⟩ ≤ 0 for every y of the set: the worst y is known in closed form. */
    @Property(tries = 300, seed = "3")
    void theVariationalInequalityHolds(@ForAll("samples") Sample s) {
        double[] normal = Vectors.minus(s.x(), s.projected());
        double support = s.set() instanceof Box
                ? Arrays.stream(normal).map(v -> Math.max(v, -v / 2)).sum()
                : s.set() instanceof L1Ball ? Vectors.maxAbs(normal) : Vectors.norm(normal);
        assertThat(s.size() * support - Vectors.dot(normal, s.projected()))
                .isLessThanOrEqualTo(1e-14 * s.size() * Vectors.norm1(s.x()));
    }
}
