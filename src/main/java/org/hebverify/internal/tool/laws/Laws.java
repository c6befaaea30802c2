package org.hebverify.internal.tool.laws;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Printed;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.opentest4j.TestAbortedException;

/** Puts a user's own objective, set or family through the laws. Each method throws {@link AssertionError} for a broken one. */
public final class Laws {
    private static final int SET_POINTS = 150;
    private static final int OBJECTIVE_PAIRS = 2000;

    /** A family is checked before every property that draws from it, so each of its problems gets fewer points. */
    private static final int FAMILY_POINTS = 30;

    private static final int FAMILY_PAIRS = 120;
    private static final int PROBLEMS_PER_DIMENSION = 4;

    /** Small ones first, since the first failure is the one that is shown. */
    private static final List<Integer> FAMILY_DIMENSIONS = List.of(1, 2, 3, 4, 5, 8, 20, 50);

    private Laws() {}

    private interface Check {
        void run() throws BrokenLaw;
    }

    /** The domain is checked first, since the points come from its projection. */
    public static void checkObjective(Objective h, ConvexSet domain, long seed) {
        int n = h.dimension();
        Require.positive("dimension()", n);
        report(
                "domain",
                seed,
                () -> "C = " + Printed.value(domain),
                () -> SetLaws.check(domain, n, FAMILY_POINTS, seed));
        report(
                "objective",
                seed,
                () -> "h = " + Printed.value(h) + "\n  Points are drawn from domain(), which is "
                        + Printed.value(domain),
                () -> ObjectiveLaws.check(h, domain, Points.projected(domain, new double[n]), OBJECTIVE_PAIRS, seed));
    }

    public static void checkSets(IntFunction<ConvexSet> sets, List<Integer> dimensions, long seed) {
        if (dimensions.isEmpty()) {
            throw new AssertionError("dimensions() is empty, so nothing was checked");
        }
        for (int n : dimensions) {
            Require.positive("each of dimensions()", n);
            ConvexSet set = sets.apply(n);
            report(
                    "set",
                    seed,
                    () -> "C = " + Printed.value(set) + "\n  The dimension is " + n + ", one of dimensions() = "
                            + dimensions,
                    () -> SetLaws.check(set, n, SET_POINTS, seed));
        }
    }

    /** Checks the set, the solution set and the objective of some problems of the family. */
    public static void checkFamily(Family family, long seed) {
        if (family.exponents().isEmpty()) {
            return;
        }
        RandomGenerator seeds = new SplittableRandom(seed);
        for (int n : FAMILY_DIMENSIONS) {
            for (int i = 0; i < PROBLEMS_PER_DIMENSION; i++) {
                long own = seeds.nextLong();
                draw(family, n, own).ifPresent(problem -> checkProblem(problem, seed, own));
            }
        }
    }

    /** The numbers of a case on one of these families, which no case file can hold; nothing for any other case. */
    public static String ownProblem(List<Family> families, Case testCase) {
        return families.stream()
                        .anyMatch(family ->
                                family.name().equals(testCase.problem().family()))
                ? "\n  " + testCase.problem() + "\n  start = " + Printed.value(testCase.start())
                : "";
    }

    private static Optional<Problem> draw(Family family, int dimension, long seed) {
        Knobs knobs = new DialKnobs(new double[0], seed);
        try {
            return Optional.of(family.draw(dimension, Population.theta(family.exponents(), knobs), knobs));
        } catch (Discard e) {
            return Optional.empty();
        } catch (TestAbortedException e) {
            throw new AssertionError("family " + family.name() + " must give a problem for every draw", e);
        }
    }

    private static void checkProblem(Problem problem, long seed, long own) {
        String family = "family " + problem.family();
        int n = problem.objective().dimension();
        Certificate certificate = problem.certificate();
        report(
                family + ", its set",
                seed,
                problem::toString,
                () -> SetLaws.check(problem.set(), n, FAMILY_POINTS, own));
        report(
                family + ", its certificate's solutions",
                seed,
                problem::toString,
                () -> SetLaws.check(certificate.solutions(), n, FAMILY_POINTS, own));
        report(
                family + ", its objective",
                seed,
                problem::toString,
                () -> ObjectiveLaws.check(
                        problem.objective(), problem.set(), certificate.nearest(new double[n]), FAMILY_PAIRS, own));
    }

    private static void report(String subject, long seed, Supplier<String> context, Check check) {
        String fails = subject + ": fails (seed " + seed + ")\n  ";
        try {
            check.run();
        } catch (BrokenLaw e) {
            throw new AssertionError(fails + e.getMessage() + "\n  " + context.get());
        } catch (RuntimeException e) {
            throw new AssertionError(fails + "It threw " + e + "\n  " + context.get(), e);
        }
    }
}
