package org.hebverify.internal.theorems.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Check;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Objective;
import org.junit.jupiter.api.Test;

/** The claim that tests the ground truth, on 0.7x² over [−0.4, 0.9], whose largest slope is 1.26. */
class CertificateHoldsTest {
    private final Example quadratic = example("certificate", "theta=0.5 points=9 seed=5");

    @Test
    void sixChecksAtEachPointAndAtTwoWeakOnes() {
        List<Check> checks = quadratic.costs(72 + 2 * 16).checks();
        assertThat(checks).hasSize(66).allMatch(Check::holds);
        // From 0.8 the next point is a quarter of the way down, at 0.6.
        assertThat(checks.stream().limit(6).mapToDouble(Check::observed).toArray())
                .containsExactly(new double[] {0.448, 1.12, 0.448 - 1.12 * 0.2, 0, 0, 0.448}, within(1e-14));
        assertThat(checks.stream().limit(6).mapToDouble(Check::bound).toArray())
                .containsExactly(new double[] {0.448, 2.3, 0.252, 0, 0, 1.12 * 0.8}, within(1e-14));
        assertThat(checks.get(0).working().get()).isEqualTo("h(x) - h*, against c*d^(1/theta) = 0.7*0.8^2");
    }

    /** A false c may show only close to the solutions, and a false G only far from them. */
    @Test
    void everyEighthPointJumpsFarNearerAndFartherThanTheStart() {
        DoubleSummaryStatistics jumps = ninthDistances(0.01);
        assertThat(jumps.getMin()).isPositive().isLessThan(0.01 / 1000);
        assertThat(jumps.getMax()).isGreaterThan(0.01 * 3);
    }

    @Test
    void fromASolutionTheJumpsReachTheEndOfTheSet() {
        quadratic.with("start=0").observed(8, 0);
        DoubleSummaryStatistics jumps = ninthDistances(0);
        assertThat(jumps.getMin()).isPositive().isLessThan(0.9 / 1000);
        assertThat(jumps.getMax()).isCloseTo(0.9, within(1e-14));
    }

    /** Over many seeds. The first check at a point observes 0.7d². */
    private DoubleSummaryStatistics ninthDistances(double start) {
        return IntStream.range(0, 200)
                .mapToObj(seed -> quadratic.with("start=" + start + " seed=" + seed))
                .mapToDouble(example -> Math.sqrt(example.check(9).observed() / 0.7))
                .summaryStatistics();
    }

    @Test
    void pointsStayInTheSet() {
        // The quarter step towards the false solution at 0 would leave the set.
        Certificate truth = quadratic.testCase.problem().certificate();
        quadratic
                .on(quadratic.testCase.objective(), Example.interval(0.75, 0.9), truth, 0.8)
                .observed(2, 0.7 * 0.75 * 0.75);
    }

    @Test
    void eachKindOfFalseCertificateIsCaught() {
        Objective h = quadratic.testCase.objective();
        ConvexSet set = quadratic.testCase.set();
        assertThat(failures(h, set, 0, 0.7 + 1e-12, 2.3)).first().asString().startsWith("h(x) - h*, against c*d");
        assertThat(failures(h, set, 0, 0.7, 1.12 - 1e-12)).containsExactly("G, against |g|");
        assertThat(failures(h, set, -1e-12, 0.7, 2.3)).containsOnly("0, against |h - h*| at the nearest solution");
        assertThat(failures(h, Example.interval(1e-12, 0.9), 0, 0.7, 2.3))
                .containsOnly("0, against the nearest solution's distance to the set");
        Objective shallow = new Objective() {
            @Override
            public int dimension() {
                return 1;
            }

            @Override
            public double value(double[] x) {
                return h.value(x);
            }

            @Override
            public void subgradient(double[] x, double[] into) {
                into[0] = x[0];
            }
        };
        assertThat(failures(shallow, set, 0, 0.7, 2.3))
                .isNotEmpty()
                .allMatch(text ->
                        text.matches(".*`subgradient` is not a subgradient of `value` for x = .*, g = .* and y = .*"));
    }

    @Test
    void allowancesFollowTheCertificatesErrorAndLength() {
        // An error of δ = 1e-6 moves h by 1.12δ at 0.8; the length of 2.6 is twice the diameter.
        Certificate loose = new Certificate(0, new L2Ball(0), quadratic.testCase.constants(), false, 1e-6, 2.6);
        List<Check> checks = quadratic
                .on(quadratic.testCase.objective(), quadratic.testCase.set(), loose, 0.8)
                .checks();
        double[] expected = {2 * 1.12e-6, 3 * 36 * Math.ulp(1.0) * 2.3 / 0.5, 2 * 1.12e-6 / 0.5, 2.3e-6, 1e-6};
        for (int i = 0; i < expected.length; i++) {
            assertThat(checks.get(i).allowance()).isCloseTo(expected[i], withinPercentage(0.01));
        }
    }

    private List<String> failures(Objective h, ConvexSet set, double optimum, double c, double bound) {
        return quadratic
                .on(h, set, new Certificate(optimum, new L2Ball(0), new Constants(c, bound, 0.5)), 0.8)
                .checks()
                .stream()
                .filter(check -> !check.holds())
                .map(check -> check.working().get())
                .toList();
    }
}
