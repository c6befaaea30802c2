package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.internal.theorems.catalogue.Example.assertClose;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.List;
import org.hebverify.claim.Check;
import org.hebverify.claim.Runner;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;

/**
 * Theorems 3 and 4, on the problem of {@link Example}. Stair m has ⌈β^((m−1)/r)·θκ²·β^γ·ln(2β)·Ω^(−1/r)⌉ steps of size
 * (2c/G²)·(Ω/2β^m)^γ.
 */
class StairsTest {
    private static final String KNOWN = "beta=3.1 omega=1.9 epsilon=0.11";
    /** c_1/c = 3.5, so L = 3; and M = 2. */
    private static final String GUESSED = "beta=3.1 omega=1.9 epsilon=0.3 c=0.2 c1=0.7";

    @Test
    void eachStairDividesTheErrorByBeta() {
        // The stairs have 22, 40, 74 steps.
        Example example = example("stairs.accuracy", "theta=0.65 " + KNOWN)
                .holdsAt(1, 3)
                .takes(136)
                .step(22, 0.106553112835)
                .step(23, 0.0446267857619)
                .bound(2, 1.9 / 3.1 / 3.1);
        // A solver that adds 1 to x at each step shows which iterates are observed.
        Runner counting = new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return Solver.run((x, alpha) -> ++x[0] > 0, schedule, start, observer);
            }
        };
        assertThat(example.checks(counting))
                .extracting(check -> Math.round(sqrt(check.observed()) - 0.8))
                .containsExactly(22L, 62L, 136L);
    }

    @Test
    void aPowerOfBetaAddsNoStair() {
        // In doubles ln 125/ln 5 is above 3, and 0.3·3^−1 is not 0.1.
        example("stairs.accuracy", "beta=5 omega=125 epsilon=1").holdsAt(1, 3);
        example("stairs.accuracy", "beta=3 omega=0.3 epsilon=0.1 start=0.5").holdsAt(1, 1);
        example("stairs.accuracy", "beta=2 epsilon=1 omega=" + (2 + 4 * Math.ulp(2.0)))
                .holdsAt(1, 1);
        example("stairs.accuracy", "beta=5 omega=1 epsilon=0.0079999999999999").holdsAt(1, 4);
        example("stairs.accuracy", "beta=5 omega=1 epsilon=0.99999999999999").holdsAt(1, 1);
    }

    @Test
    void hypothesesOfTheorem3() {
        for (String id : List.of("stairs.accuracy", "stairs.count-sharp")) {
            example(id, KNOWN)
                    .downTo("omega", 0.64, "e1 <= omega")
                    .downTo("G", 1.4, "kappa >= 2")
                    .accepts("epsilon=1.899")
                    .refuses("epsilon=1.9", "epsilon < omega")
                    .accepts("beta=1.001")
                    .refuses("beta=1", "beta > 1");
        }
        for (String id : List.of("stairs.accuracy", "stairs.count-holder")) {
            example(id, "theta=0.65 G=1.1 " + KNOWN).downTo("beta", 2.32670124112, "beta >= max(");
        }
        // The second term, θ^−2θ·κ^−4θ·Ω^(2(1 − θ)), is the larger only where both are below 1.
        assertThat(example("stairs.accuracy", "theta=0.65 beta=0.01 omega=0.3 epsilon=0.1")
                        .unmet())
                .anyMatch(words -> words.endsWith("0.01 against 0.0341948"));
    }

    @Test
    void callsOfDsSg() {
        double depth = log(1.9 / 0.11) / log(3.1);
        example("stairs.count-sharp", KNOWN)
                .holdsAt(1, 1)
                .takes(105)
                .observed(1, 105)
                .bound(1, (sqrt(3.1) * pow(2.3 / 0.7, 2) * log(6.2) + 1) * (depth + 1));
        // θβ^(3γ − 1)·ln(2β)/(β^(1/r) − 1)·ε^(−1/r) = 20.3720736109.
        example("stairs.count-holder", "theta=0.65 " + KNOWN)
                .holdsAt(1, 1)
                .observed(1, 136)
                .bound(1, 20.3720736109 * pow(2.3 / 0.7, 2) + depth + 1);
    }

    @Test
    void callsAreCountedAtTheObjectiveAndARunawayIsStopped() {
        Runner endless = new Runner() {
            @Override
            public double[] run(Objective h, ConvexSet set, Schedule ignored, double[] start, Observer observer) {
                assertClose(h.value(start), 0.56);
                double[] second = Solver.run(StepRule.projected(h, set), new FixedSg(0.1, 1), start);
                assertClose(second[0], 0.73);
                return Solver.run(StepRule.projected(h, set), new FixedSg(0.1, 10_000), start, observer);
            }
        };
        // The bound is 125.535, and the run is stopped at twice that.
        Check check = example("stairs.count-sharp", KNOWN).checks(endless).get(0);
        assertThat(check.observed()).isEqualTo(1 + 251);
        assertThat(check.holds()).isFalse();
    }

    @Test
    void ds2SgIsAccurateFromRoundL() {
        // The rounds have 62, 247, 984, 3932 steps.
        Example example = example("doubling.accuracy", "theta=0.65 " + GUESSED)
                .holdsAt(3, 3)
                .takes(1293)
                .step(1, 0.106553112835)
                .step(63, 0.0532765564177)
                .bound(3, 0.3);
        example.with("extraRounds=1").holdsAt(3, 4).takes(5225);
    }

    @Test
    void lIsTheFirstRoundWhoseGuessIsAtMostC() {
        Example example = example("doubling.accuracy", GUESSED);
        example.with("c=0.9").holdsAt(1, 1);
        example.with("c=0.7").holdsAt(1, 1);
        example.with("c=0.35").holdsAt(2, 2);
        example.with("c=0.34999999999999").holdsAt(3, 3);
        // A guess that is too bold by a rounding error alone adds no round.
        example.with("c=0.5 c1=" + (1 + 4 * Math.ulp(1.0))).holdsAt(2, 2);
    }

    @Test
    void hypothesesOfTheorem4() {
        for (String id :
                List.of("doubling.accuracy", "doubling.count-sharp.printed", "doubling.count-sharp.corrected")) {
            example(id, GUESSED).downTo("omega", 1.69, "diameter2 <= omega").upTo("c1", 1.15, "kappa1 >= 2");
        }
        for (String id :
                List.of("doubling.accuracy", "doubling.count-holder.printed", "doubling.count-holder.corrected")) {
            example(id, "theta=0.65 G=1.1 " + GUESSED).downTo("beta", 2.32670124112, "beta >= max((kappa1");
        }
    }

    @Test
    void callsOfDs2SgForSharpGrowth() {
        // κ̄ = 11.5 and κ̄/κ_1 = 3.5.
        double stairs = log(1.9 / 0.3) / log(3.1) + 1;
        double rest = (sqrt(3.1) * 11.5 * 11.5 * log(6.2) + 3.5 * 3.5 + log(3.5) / log(2) + 1) * stairs;
        String working = "/3*(sqrt(3.1)*11.5^2*ln(2*3.1) + 3.5^2 + ln(3.5)/ln(2) + 1)*(1.63145 + 1)";
        example("doubling.count-sharp.printed", GUESSED).bound(1, 4 * rest / 3, "4" + working);
        example("doubling.count-sharp.corrected", GUESSED)
                .holdsAt(1, 1)
                .observed(1, 1458)
                .bound(1, 16 * rest / 3, "16" + working);
        // A guess below c: κ̄ = κ_1.
        example("doubling.count-sharp.printed", GUESSED + " c=0.9")
                .bound(1, 4 * (sqrt(3.1) * pow(2.3 / 0.7, 2) * log(6.2) + 2) * stairs / 3);
    }

    @Test
    void callsOfDs2SgForHolderGrowth() {
        double first = 11.8689461884 * 11.5 * 11.5;
        double second = (4 * 3.5 * 3.5 / 3 + log(3.5) / log(2) + 2) * (log(1.9 / 0.3) / log(3.1) + 1);
        String working = "/3*6.20672*11.5^2*0.3^(-1/1.85714) + (4/3*3.5^2 + ln(3.5)/ln(2) + 2)*(1.63145 + 1)";
        example("doubling.count-holder.printed", "theta=0.65 " + GUESSED)
                .bound(1, 4 * first / 3 + second, "4" + working);
        example("doubling.count-holder.corrected", "theta=0.65 " + GUESSED)
                .holdsAt(1, 1)
                .observed(1, 1293)
                .bound(1, 16 * first / 3 + second, "16" + working);
    }
}
