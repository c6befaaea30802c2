package org.hebverify.claim;

import java.util.Arrays;
import java.util.Objects;
import org.hebverify.internal.base.Printed;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a claim judges.
 *
 * @param problem the certified problem
 * @param start x_1, a point of the set; not copied
 * @param constants what the method and the bound are told: the certified constants, or weaker ones
 * @param parameters the claim's own
 */
public record Case(Problem problem, double[] start, Constants constants, Parameters parameters) {
    /** A case with the certified constants and no parameters. */
    public Case(Problem problem, double[] start) {
        this(problem, start, problem.certificate().constants(), Parameters.NONE);
    }

    /** The objective h. */
    public Objective objective() {
        return problem.objective();
    }

    /** The set C. */
    public ConvexSet set() {
        return problem.set();
    }

    /** The error d(x, X)². */
    public double error(double[] x) {
        double distance = problem.certificate().distance(x);
        return distance * distance;
    }

    /** The error e_1 of the start. */
    public double e1() {
        return error(start);
    }

    /** The gap h(x) − h*. */
    public double gap(double[] x) {
        return objective().value(x) - problem.certificate().optimum();
    }

    /** The parameter of that name, a number. */
    public double number(String name) {
        return parameters.number(name);
    }

    /** The same case with one more number among its parameters. */
    public Case with(String name, double value) {
        return with(parameters.with(name, value));
    }

    /** The same case with other parameters. */
    public Case with(Parameters others) {
        return new Case(problem, start, constants, others);
    }

    /** The same case with other constants. */
    public Case with(Constants others) {
        return new Case(problem, start, others, parameters);
    }

    /** Compares the starts by their numbers. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Case testCase
                && problem.equals(testCase.problem)
                && Arrays.equals(start, testCase.start)
                && constants.equals(testCase.constants)
                && parameters.equals(testCase.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(problem, Arrays.hashCode(start), constants, parameters);
    }

    /** The problem, the start, and the constants and parameters where they add to it. */
    @Override
    public String toString() {
        return problem
                + (constants.equals(problem.certificate().constants()) ? "" : "\n  told " + Printed.value(constants))
                + "\n  start = " + Printed.value(start)
                + (parameters.asMap().isEmpty() ? "" : "\n  parameters " + parameters);
    }
}
