package org.hebverify.internal.theorems.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.internal.theorems.statement.Values;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.DoublingDecay;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.OptimalDecay;
import org.hebverify.solver.OptimalSteps;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.Stage;
import org.hebverify.solver.StepRule;
import org.hebverify.solver.TunedDecay;

/** The reference solver's schedules, by the name that a block's {@code solver} gives. Each is told only its arguments. */
public enum SolverMethod {
    FIXED("alpha"),
    DECAYING("alpha", "p"),
    TUNED_DECAY,
    OPTIMAL_DECAY,
    OPTIMAL_STEPS("omega"),
    DS_SG("beta", "omega"),
    DS2_SG("beta", "omega", "c1"),
    DOUBLING_DECAY("epsilon", "c1");

    /** Two right ways to compute a step size agree to this share of it. */
    private static final double SAME_STEP = 1e-9;

    public @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    final List<String> arguments;

    SolverMethod(String... arguments) {
        this.arguments = List.of(arguments);
    }

    /** Where the solver first departs from the steps that the statement's formulas give, in words. */
    public Optional<String> differenceFrom(Statement statement, Case c) {
        Course course = new Course(statement, c);
        String solver = "the solver '" + Spelling.word(this) + "'";
        List<String> differences = new ArrayList<>();
        StepRule comparing = (x, taken) -> {
            double stated = course.step();
            if (course.isLast()) {
                differences.add(solver + " takes more steps than the block states");
            } else if (!(Math.abs(taken - stated) <= SAME_STEP * taken + course.stepError() + Double.MIN_NORMAL)) {
                differences.add(solver + " takes the step " + Numbers.brief(taken) + " at k = " + course.k()
                        + ", where the block states " + Numbers.brief(stated));
            }
            course.advance();
            return differences.isEmpty();
        };
        try {
            Solver.run(comparing, schedule(c, course), c.start());
        } catch (BadInput refused) {
            differences.add(solver + " cannot run this case: " + refused.getMessage());
        }
        if (!course.isLast()) {
            differences.add(solver + " takes fewer steps than the block states");
        }
        return differences.stream().findFirst();
    }

    public Schedule schedule(Case c, Course course) {
        if (course.isListed()) {
            double[] sizes = c.parameters().vector("sizes");
            return () -> Stream.of(new Stage(sizes.length, k -> sizes[(int) k - 1]));
        }
        Values v = course.values();
        Constants s = c.constants();
        long steps = (long) course.steps();
        Course.Stair last = course.stairs().isEmpty()
                ? new Course.Stair(0, 0, 0, true)
                : course.stairs().get(course.stairs().size() - 1);
        return switch (this) {
            case FIXED -> new FixedSg(v.number("alpha"), steps);
            case DECAYING -> new Decaying(v.number("alpha"), v.number("p"), steps);
            case TUNED_DECAY -> new TunedDecay(s.c(), steps);
            case OPTIMAL_DECAY -> new OptimalDecay(s, steps);
            case OPTIMAL_STEPS -> new OptimalSteps(s, v.number("omega"), steps);
            case DS_SG -> new DsSg(v.number("beta"), last.number(), v.number("omega"), s);
            case DS2_SG ->
                new Ds2Sg(
                        new DsSg(v.number("beta"), last.number(), v.number("omega"), s.withC(v.number("c1"))),
                        last.round());
            case DOUBLING_DECAY -> new DoublingDecay(s.withC(v.number("c1")), v.number("epsilon"), last.round());
        };
    }
}
