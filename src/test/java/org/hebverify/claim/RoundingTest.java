package org.hebverify.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

/** The allowances, from the model in {@link Rounding}'s description. */
class RoundingTest {
    private static final double[] X = {3, 4};
    private static final Objective SMOOTH = new Power(1, 0.25, new double[2], 0);
    /** 4·(n + terms + 8) ulps, with two coordinates and no terms. */
    private static final double UNIT = 40 * Math.ulp(1.0);

    /** With h* = −7, θ = ¼ and a length of 6. */
    private static Rounding rounding(Objective h, double bound, double error) {
        Certificate truth = new Certificate(-7, new L2Ball(0), new Constants(1, bound, 0.25), false, error, 6);
        return new Rounding(new Case(new Problem("any", h, new WholeSpace(), truth), X));
    }

    @Test
    void roundingGrowsWithTheMagnitudesAndTheNumberOfTerms() {
        Rounding exact = rounding(SMOOTH, 9, 0);
        assertClose(exact.of(-3), 3 * UNIT);
        assertClose(rounding(new Lad(new double[3][2], new double[3]), 9, 0).of(1), 52 * Math.ulp(1.0));
        assertClose(exact.distance(X, 2), (5 + 6 + 2) * UNIT);
        assertClose(exact.gap(X, 3, 2), (2 * 7 + 3 + 2 * (5 + 6)) * UNIT);
        // Ten steps move a point at distance 3 by ten roundings.
        assertClose(exact.error(10, X, 9, 2), 2 * 3 * 10 * (5 + 6 + 2 + 3) * UNIT);
    }

    @Test
    void aProjectedPointAndAMeanMayMissTheSetByTheirRounding() {
        Rounding exact = rounding(SMOOTH, 9, 0);
        assertClose(exact.outside(X, 2), (5 + 2) * UNIT);
        assertClose(exact.mean(6, 5), (6 + 4) * 5 * Math.ulp(1.0));
        assertThat(exact.outside(new double[2], 0)).isEqualTo(Double.MIN_NORMAL);
        assertThat(exact.mean(6, 0)).isEqualTo(10 * Double.MIN_NORMAL);
    }

    @Test
    void theCertificatesErrorMovesEveryDistance() {
        Rounding loose = rounding(SMOOTH, 9, 0.5);
        assertClose(loose.distance(X, 2), 0.5);
        assertClose(loose.error(10, X, 9, 2), 3.5 * 3.5 - 9);
        assertClose(loose.recursion(X, 9, 2), 2 * (2 + 4) * (3 + 2) * 0.5 + 0.25);
    }

    @Test
    void subgradientsThatMayCancelAreAsInexactAsTheLargest() {
        Objective sum = new Lad(new double[3][2], new double[3]);
        assertThat(rounding(sum, 9, 0).slope(2)).isEqualTo(9);
        assertThat(rounding(new Power(1, 1, new double[2], 0), 9, 0).slope(2)).isEqualTo(9);
        assertThat(rounding(SMOOTH, 9, 0).slope(2)).isEqualTo(2);
        assertThat(rounding(sum, Double.POSITIVE_INFINITY, 0).slope(2)).isEqualTo(2);
    }

    @Test
    void growthThatUnderflowsBeforeItIsScaledIsAllowedFor() {
        Certificate truth = new Certificate(0, new L2Ball(0), new Constants(1e50, 1e51, 0.25));
        Rounding steep = new Rounding(new Case(new Problem("power", SMOOTH, new WholeSpace(), truth), X));
        assertClose(steep.gap(new double[2], 0, 0), 1e-250);
        assertClose(steep.subgradient(0), 1e-250);
        assertClose(steep.subgradient(2), 2 * UNIT);
    }

    @Test
    void squaresThatUnderflowAreNotJudged() {
        Certificate truth = new Certificate(0, new L2Ball(0), new Constants(1, 1, 0.25));
        Rounding atZero = new Rounding(new Case(new Problem("power", SMOOTH, new WholeSpace(), truth), X));
        assertClose(atZero.error(1, new double[2], 0, 0), 1e-300);
        assertClose(atZero.recursion(new double[2], 0, 0), 1e-300);
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-8));
    }
}
