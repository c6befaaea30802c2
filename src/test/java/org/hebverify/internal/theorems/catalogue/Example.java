package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Check;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;

/**
 * One claim on one case, with assertions that chain. Unless the settings say otherwise, h = c·|x|^(1/θ) on [−0.4, 0.9]
 * with c = 0.7, G = 2.3 and θ = 1, from x = 0.8: so e_1 = 0.64, and the squared diameter is 1.69. No two of these
 * coincide, so no slip in a formula can cancel.
 *
 * <p>Long decimals in the tests are the paper's formulas, evaluated with 40 digits by mpmath.
 */
public final class Example {
    public final SuiteClaim claim;
    public final Case testCase;
    private final String settings;
    private final List<Double> sizes = new ArrayList<>();
    private List<Check> checks;

    public Example(SuiteClaim claim, Case testCase, String settings) {
        this.claim = claim;
        this.testCase = testCase;
        this.settings = settings;
    }

    /** Settings are parameters, or c, G, theta, start and the certificate's error, as in {@code "theta=0.3 steps=5"}. */
    public static Example example(String id, String settings) {
        Parameters given = Parameters.NONE;
        for (String setting : settings.trim().split(" +")) {
            String[] pair = setting.split("=");
            given = pair[0].equals("claim")
                    ? given.with("claim", pair[1])
                    : given.with(pair[0], Double.parseDouble(pair[1]));
        }
        Constants constants = new Constants(given.number("c", 0.7), given.number("G", 2.3), given.number("theta", 1));
        Certificate truth =
                new Certificate(0, interval(0, 0), constants, constants.theta() == 0.5, given.number("error", 0), 0);
        Problem problem = new Problem(
                "power", new Power(constants.c(), constants.theta(), new double[1], 0), interval(-0.4, 0.9), truth);
        return new Example(
                Catalogue.paper().claim(id),
                new Case(problem, new double[] {given.number("start", 0.8)}, constants, given),
                settings);
    }

    public static Box interval(double lower, double upper) {
        return new Box(new double[] {lower}, new double[] {upper});
    }

    /** A solver that takes this multiple of every step. */
    public static Runner stepsTimes(double factor) {
        return new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return Solver.run((x, alpha) -> rule.step(x, factor * alpha), schedule, start, observer);
            }
        };
    }

    public static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-10 * abs(expected)));
    }

    public Example with(String more) {
        return example(claim.id(), settings + " " + more);
    }

    public Example with(Parameters others) {
        return new Example(claim, testCase.with(others), settings);
    }

    /** The same parameters on another problem. */
    public Example on(Objective h, ConvexSet set, Certificate truth, double... start) {
        return new Example(
                claim,
                new Case(new Problem("given", h, set, truth), start, truth.constants(), testCase.parameters()),
                settings);
    }

    /** The same parameters on another problem, with the certificate that a case file would get. */
    public Example certified(Objective h, ConvexSet set, double... start) {
        return on(h, set, Certifier.certify(h, set).certificate(), start);
    }

    public CaseResult judged(Runner runner) {
        return new Judge(claim, runner, 1e9).judge(testCase);
    }

    /** Whether or not the hypotheses are met. */
    public List<Check> checks(Runner runner) {
        List<Check> all = new ArrayList<>();
        claim.run(testCase, runner, CheckSink.of(all::add));
        return all;
    }

    public List<Check> checks() {
        if (checks == null) {
            assertThat(unmet()).isEmpty();
            checks = checks(new Runner() {
                @Override
                public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                    return Solver.run(
                            rule, schedule, start, (k, alpha, x) -> sizes.add(alpha) && observer.see(k, alpha, x));
                }
            });
        }
        return checks;
    }

    public Check check(long k) {
        return checks().stream().filter(check -> check.k() == k).findFirst().orElseThrow();
    }

    /** There is one check for each of these k and no other, and all hold. */
    public Example holdsAt(long first, long last) {
        assertThat(checks().stream().mapToLong(Check::k).toArray())
                .isEqualTo(LongStream.rangeClosed(first, last).toArray());
        assertThat(checks()).allMatch(Check::holds);
        return this;
    }

    public Example bound(long k, double expected) {
        assertClose(check(k).bound(), expected);
        return this;
    }

    public Example bound(long k, double expected, String working) {
        assertThat(check(k).working().get()).isEqualTo(working);
        return bound(k, expected);
    }

    public Example observed(long k, double expected) {
        assertClose(check(k).observed(), expected);
        return this;
    }

    /** The size that the solver was given for its i-th step. */
    public Example step(int i, double expected) {
        checks();
        assertClose(sizes.get(i - 1), expected);
        return this;
    }

    /** The solver takes this many steps, and the claim says so beforehand. */
    public Example takes(int steps) {
        checks();
        assertThat(sizes).hasSize(steps);
        return costs(steps);
    }

    public Example costs(double steps) {
        assertThat(claim.steps(testCase)).isEqualTo(steps);
        return this;
    }

    public Example accepts(String more) {
        assertThat(with(more).unmet()).isEmpty();
        return this;
    }

    /** With these settings exactly one hypothesis fails, and it starts with these words. */
    public Example refuses(String more, String words) {
        assertThat(with(more).unmet()).singleElement().asString().startsWith(words);
        return this;
    }

    /** The hypotheses hold just below this value and not just above. */
    public Example upTo(String name, double edge, String words) {
        return accepts(name + "=" + edge * (1 - 1e-9)).refuses(name + "=" + edge * (1 + 1e-9), words);
    }

    /** The hypotheses hold just above this value and not just below. */
    public Example downTo(String name, double edge, String words) {
        return accepts(name + "=" + edge * (1 + 1e-9)).refuses(name + "=" + edge * (1 - 1e-9), words);
    }

    /** The run must be this long to reach the first iterate that the bound covers. */
    public Example needsSteps(int least) {
        return accepts("steps=" + least).refuses("steps=" + (least - 1), "the run reaches");
    }

    /** For a limit that another hypothesis hides: one of them, met or not, reads so. */
    public Example says(String words) {
        assertThat(claim.hypotheses(testCase).stream().map(h -> h.words().get()))
                .contains(words);
        return this;
    }

    public List<String> unmet() {
        return claim.hypotheses(testCase).stream()
                .filter(h -> !h.met())
                .map(h -> h.words().get())
                .toList();
    }
}
