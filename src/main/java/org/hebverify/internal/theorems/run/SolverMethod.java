package org.hebverify.internal.theorems.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.internal.theorems.statement.Statement;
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

/** The reference solver's schedules, by the name that a block's {@code solver} gives. Each gets only its arguments. */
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

    @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    private final List<String> arguments;

    SolverMethod(String... arguments) {
        this.arguments = List.of(arguments);
    }

    /** The names that the block must give it. */
    public List<String> arguments() {
        return arguments;
    }

    /** Where the solver first departs from the steps that the statement's formulas give, in words. */
    public Optional<String> differenceFrom(Statement statement, Case testCase) {
        StepCursor cursor = new StepCursor(statement, testCase);
        String solver = "the solver '" + Spelling.word(this) + "'";
        List<String> differences = new ArrayList<>();
        StepRule comparing = (x, taken) -> {
            double stated = cursor.step();
            if (cursor.isLast()) {
                differences.add(solver + " takes more steps than the block states");
            } else if (!(Math.abs(taken - stated) <= SAME_STEP * taken + cursor.stepError() + Double.MIN_NORMAL)) {
                differences.add(solver + " takes the step " + Numbers.brief(taken) + " at k = " + cursor.k()
                        + ", where the block states " + Numbers.brief(stated));
            }
            cursor.advance();
            return differences.isEmpty();
        };
        try {
            Solver.run(comparing, schedule(testCase, cursor.plan()), testCase.start());
        } catch (BadInput refused) {
            differences.add(solver + " cannot run this case: " + refused.getMessage());
        }
        if (!cursor.isLast()) {
            differences.add(solver + " takes fewer steps than the block states");
        }
        return differences.stream().findFirst();
    }

    public Schedule schedule(Case testCase, RunPlan plan) {
        double[] sizes = plan.listedSizes();
        if (sizes != null) {
            return () -> Stream.of(new Stage(sizes.length, k -> sizes[(int) k - 1]));
        }
        Bindings bindings = plan.bindings();
        Constants constants = testCase.constants();
        long steps = (long) plan.steps();
        RunPlan.Stair last = plan.stairs().isEmpty()
                ? new RunPlan.Stair(0, 0, 0, true)
                : plan.stairs().get(plan.stairs().size() - 1);
        return switch (this) {
            case FIXED -> new FixedSg(bindings.number("alpha"), steps);
            case DECAYING -> new Decaying(bindings.number("alpha"), bindings.number("p"), steps);
            case TUNED_DECAY -> new TunedDecay(constants.c(), steps);
            case OPTIMAL_DECAY -> new OptimalDecay(constants, steps);
            case OPTIMAL_STEPS -> new OptimalSteps(constants, bindings.number("omega"), steps);
            case DS_SG -> new DsSg(bindings.number("beta"), last.number(), bindings.number("omega"), constants);
            case DS2_SG ->
                new Ds2Sg(
                        new DsSg(
                                bindings.number("beta"),
                                last.number(),
                                bindings.number("omega"),
                                constants.withC(bindings.number("c1"))),
                        last.round());
            case DOUBLING_DECAY ->
                new DoublingDecay(constants.withC(bindings.number("c1")), bindings.number("epsilon"), last.round());
        };
    }
}
