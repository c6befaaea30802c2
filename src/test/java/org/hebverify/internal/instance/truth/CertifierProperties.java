package org.hebverify.internal.instance.truth;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.hebverify.Explores;
import org.hebverify.claim.Family;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.theorems.run.TextbookProjection;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.StronglyConvex;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Each way to the ground truth against another one. */
@AddLifecycleHook(Explores.class)
class CertifierProperties {
    private static double[][] gaussian(int m, int n, Random random) {
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(n).toArray())
                .limit(m)
                .toArray(double[][]::new);
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.longs().between(0, 1_000_000);
    }

    @Property(tries = 150, seed = "1")
    void oneInverseFindsTheCOfTheExactWalk(@ForAll("seeds") long seed) {
        Random random = new Random(seed * 7919);
        int n = 2 + random.nextInt(2);
        double[][] rows = gaussian(7, n, random);
        double[] numbers = gaussian(1, 7, random)[0];
        Polyhedral f = Families.polyhedral(random.nextBoolean() ? new Lad(rows, numbers) : new MaxAffine(rows, numbers))
                .orElseThrow();
        ConvexSet set =
                random.nextBoolean() ? new L1Ball(0.5) : new Box(Vectors.filled(n, -0.3), Vectors.filled(n, 0.4));
        LinearProgram.Optimum optimum = LinearProgram.solve(f, set);
        Arrangement arrangement = new Arrangement(f, set);
        Sharpness exact = new EdgeWalk(arrangement, Long.MAX_VALUE).from(new double[n]);
        assertThat(exact.point()).containsExactly(optimum.x(), within(1e-10));
        LocalCone cone = new LocalCone(
                arrangement,
                RoundedVertex.near(arrangement, optimum.x())
                        .orElseThrow()
                        .ties()
                        .sides());
        assertThat(Subdifferential.inradius(cone)).isBetween(exact.c() * (1 - 1e-9), Math.nextUp(exact.c()));
    }

    /** Every row passes through the minimiser, which may be on a face or at a vertex of the set. */
    @Property(tries = 150, seed = "1")
    void theLpsBoundTheExactCWithinRootN(@ForAll("seeds") long seed) {
        Random random = new Random(seed * 7919);
        int n = 2 + random.nextInt(3);
        double[] z = random.ints(n, 0, 2).asDoubleStream().toArray();
        z[0] = 1;
        double[][] rows = Stream.generate(
                        () -> random.ints(n, -99, 100).asDoubleStream().toArray())
                .limit(n + 3)
                .toArray(double[][]::new);
        double[] values =
                Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, z)).toArray();
        double[][] both = Stream.concat(Arrays.stream(rows), Arrays.stream(rows).map(row -> Vectors.times(-1, row)))
                .toArray(double[][]::new);
        Polyhedral f = Families.polyhedral(
                        random.nextBoolean()
                                ? new Lad(rows, values)
                                : new MaxAffine(
                                        both,
                                        Arrays.stream(both)
                                                .mapToDouble(row -> -Vectors.dot(row, z))
                                                .toArray()))
                .orElseThrow();
        Arrangement arrangement = new Arrangement(
                f,
                random.nextBoolean()
                        ? new L1Ball(Vectors.norm1(z))
                        : new Box(Vectors.filled(n, -1), Vectors.filled(n, 1)));
        double exact =
                new EdgeWalk(arrangement, Long.MAX_VALUE).from(new double[n]).c();
        LocalCone cone = new LocalCone(
                arrangement,
                RoundedVertex.near(arrangement, z).orElseThrow().ties().sides());
        assertThat(Subdifferential.inradius(cone)).isBetween(exact / sqrt(n) * (1 - 1e-6), Math.nextUp(exact));
    }

    /** A point y of a hull is the nearest to x exactly when no corner makes an acute angle with x there. */
    @Property(tries = 300, seed = "1")
    void theNearestPointOfAHullIsNearest(@ForAll("seeds") long seed) {
        Random random = new Random(seed * 7919);
        int n = 2 + random.nextInt(3);
        // The corners of a box, some of whose sides are zero, so that the answer is a clamp.
        double[] upper = DoubleStream.generate(() -> random.nextInt(3) * pow(10, random.nextInt(7) - 3))
                .limit(n)
                .toArray();
        double[][] corners = IntStream.range(0, 1 << n)
                .mapToObj(bits -> IntStream.range(0, n)
                        .mapToDouble(j -> (bits >> j & 1) * upper[j])
                        .toArray())
                .toArray(double[][]::new);
        double[] x = Vectors.times(pow(10, random.nextInt(7) - 4), gaussian(1, n, random)[0]);
        double[] clamped = TextbookProjection.onto(new Box(new double[n], upper), x);
        double[] nearest = x.clone();
        new Hull(corners).project(nearest);
        double size = Vectors.norm(upper) + Vectors.norm(x);
        assertThat(Vectors.distance(x, nearest)).isCloseTo(Vectors.distance(x, clamped), within(1e-14 * size));
        assertThat(new Hull(corners).squaredDiameter())
                .isCloseTo(Vectors.dot(upper, upper), within(1e-14 * size * size));
    }

    /** The planted optimum of a strongly convex problem on a box, against ojAlgo's QP with a variable for each kink. */
    @Property(tries = 200, seed = "1")
    void ojAlgosQpConfirmsThePlantedOptimum(@ForAll("seeds") long seed) {
        Family family = Families.generated(false).stream()
                .filter(f -> f.name().equals("strongly-convex"))
                .findFirst()
                .orElseThrow();
        // The first two dials choose a box of size 1, where the QP's absolute tolerances suit.
        Problem problem = family.draw(1 + (int) (seed % 4), 0.5, new DialKnobs(new double[2], seed));
        StronglyConvex h = (StronglyConvex) problem.objective();
        Box box = (Box) problem.set();
        int n = h.dimension();
        double unit = Vectors.dot(h.matrix()[0], h.matrix()[0]);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression quadratic = model.addExpression().weight(1);
        for (int j = 0; j < n; j++) {
            model.addVariable()
                    .lower(box.lower()[j] - h.center()[j])
                    .upper(box.upper()[j] - h.center()[j])
                    .weight(h.tilt()[j] / unit);
        }
        for (int entry = 0; entry < n * n; entry++) {
            int i = entry / n;
            int j = entry % n;
            quadratic.set(
                    i,
                    j,
                    Arrays.stream(h.matrix())
                                    .mapToDouble(row -> row[i] * row[j])
                                    .sum()
                            / 2
                            / unit);
        }
        for (double[] kink : h.kinks()) {
            Variable height = model.addVariable().lower(0).weight(1);
            // ojAlgo is unreliable unless the QP is strictly convex. This term vanishes with its slope at height 0.
            quadratic.set(height, height, 0.5);
            Expression above = model.addExpression().upper(0).set(height, -1);
            IntStream.range(0, n).forEach(j -> above.set(j, kink[j] / unit));
        }
        assertThat(Arrays.copyOf(model.minimise().toRawCopy1D(), n)).containsExactly(new double[n], within(1e-6));
    }
}
