package org.hebverify.internal.theorems.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.hebverify.claim.Case;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.Moment;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.formula.TermValues;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Walks along a {@link RunPlan}, and gives the values of the statement's formulas at each iterate. A real run, a
 * prediction and an upper bound all follow one. It alone sets the inputs of its evaluation.
 *
 * <p>At each iterate, {@link #arrive} with a measurement if any formula needs one, read what you need in any order, and
 * {@link #advance}.
 */
public final class StepCursor {
    /** From this length on, the arithmetic of a step may overflow. */
    public static final double LONGEST_STEP = 1e100;

    /** A larger bound is checked as this one, which is safe. */
    private static final double LARGEST_BOUND = 1e300;

    /** Whether the statement speaks of an iterate. */
    public enum Coverage {
        CHECKED,
        SKIPPED,
        /** An assumption about the iterate has no value. */
        UNDEFINED
    }

    private final RunPlan plan;
    private final Statement statement;
    private final Evaluation evaluation;
    private final @Nullable Term stepFormula;
    private final @Nullable Term weightFormula;
    private final Quantity[] quantities;
    private final int[] quantityInputs;
    private final int kInput;
    private final int stepInput;
    private final int roundInput;
    private final int stairInput;
    private final int stepOnStairInput;
    private RunPlan.Position position;

    /** The step from this iterate and the iterate's weight are worked out when they are first needed. */
    private boolean hasStep;

    private double step;
    private double stepError;
    private double weight;

    public StepCursor(Statement statement, Case testCase) {
        this(new RunPlan(statement, testCase));
    }

    public StepCursor(RunPlan plan) {
        this(plan, plan.bindings());
    }

    StepCursor(RunPlan plan, Bindings bindings) {
        this.plan = plan;
        statement = plan.statement();
        evaluation = bindings.newEvaluation();
        stepFormula = statement.step().orElse(null);
        weightFormula = statement.weight().orElse(null);
        Declarations names = statement.declarations();
        quantities = statement.quantities().toArray(new Quantity[0]);
        quantityInputs = new int[quantities.length];
        Arrays.setAll(quantityInputs, i -> names.input(names.name(quantities[i])));
        kInput = names.input("k");
        stepInput = names.input("step");
        roundInput = names.builtInInput("l");
        stairInput = names.builtInInput("m");
        stepOnStairInput = names.builtInInput("i");
        position = plan.start();
        evaluation.set(kInput, 1, 0);
    }

    /** Tells the formulas of this iterate, which the rounding of the run may have moved by {@code drift}. */
    public void arrive(Measurement iterate, double drift) {
        // The step is that of the iterate as it is: with the drift in its error, it would double the drift each time.
        tell(evaluation, iterate, 0);
        hasStep = false;
        workOutStep();
        if (drift != 0) {
            tell(evaluation, iterate, drift);
        }
    }

    /** Moves on to the next iterate. */
    public void advance() {
        workOutStep();
        enter(plan.stairAt(position));
        evaluation.advance();
        position = plan.after(position);
        evaluation.set(kInput, (double) position.k(), 0);
        hasStep = false;
    }

    private void tell(Evaluation target, Measurement iterate, double drift) {
        for (int i = 0; i < quantities.length; i++) {
            Estimate measured = iterate.of(quantities[i], drift);
            target.set(quantityInputs[i], measured.value(), measured.error());
        }
    }

    private void enter(RunPlan.@Nullable Stair stair) {
        if (stair != null) {
            evaluation.set(roundInput, stair.round(), 0);
            evaluation.set(stairInput, stair.number(), 0);
        }
    }

    private void workOutStep() {
        if (hasStep || stepFormula == null) {
            return;
        }
        RunPlan.Stair stair = plan.stairAt(position);
        if (stair != null) {
            enter(stair);
            evaluation.set(stepOnStairInput, plan.stepOnStair(position), 0);
        }
        double[] listed = plan.listedSizes();
        if (listed == null) {
            step = evaluation.value(stepFormula);
            stepError = evaluation.error(stepFormula);
        } else {
            step = isLast() ? 0 : listed[(int) k() - 1];
        }
        evaluation.set(stepInput, step, stepError);
        weight = weightFormula == null ? 1 : evaluation.value(weightFormula);
        hasStep = true;
    }

    /** A check may use the size of the next step, while its l and m are those of the stair that has just ended. */
    private Evaluation atCheck() {
        workOutStep();
        enter(position.ended());
        return evaluation;
    }

    public RunPlan plan() {
        return plan;
    }

    /** The number of this iterate, from 1. */
    public long k() {
        return position.k();
    }

    public boolean isLast() {
        return plan.isLast(position);
    }

    /** Where the next step lies, for a message; empty unless the run comes in stairs. */
    public String place() {
        return plan.inWords(position);
    }

    /** The size α_k of the step from this iterate. */
    public double step() {
        workOutStep();
        return step;
    }

    public double stepError() {
        workOutStep();
        return stepError;
    }

    /** The weight of this iterate in a mean. */
    public double weight() {
        workOutStep();
        return weight;
    }

    public double weightError() {
        return weightFormula == null ? 0 : atCheck().error(weightFormula);
    }

    long checkNumber() {
        return plan.checkNumber(position);
    }

    boolean isDue() {
        return plan.isDue(position);
    }

    public Coverage coverage() {
        return coverage(statement.onIterate());
    }

    /** The same by some of the statement's assumptions on the iterate. */
    public Coverage coverage(List<Condition> assumptions) {
        if (!isDue()) {
            return Coverage.SKIPPED;
        }
        Coverage coverage = Coverage.CHECKED;
        for (int i = 0; i < assumptions.size(); i++) {
            Term assumption = assumptions.get(i).term();
            double value = atCheck().value(assumption);
            if (value == 0) {
                return Coverage.SKIPPED;
            }
            if (Double.isNaN(value)) {
                coverage = Coverage.UNDEFINED;
            } else if (coverage == Coverage.CHECKED && !evaluation.isTrue(assumption)) {
                coverage = Coverage.SKIPPED;
            }
        }
        return coverage;
    }

    /** The left side at this iterate. */
    public double left() {
        return atCheck().value(statement.left());
    }

    /** The right side at this iterate; NaN or infinite if its formula has no value. */
    public Estimate bound() {
        return boundIn(atCheck());
    }

    /** The bound as a function of k, for one that depends on k alone. */
    public LongToDoubleFunction boundByIterate() {
        Evaluation elsewhere = atCheck().copy();
        return k -> {
            elsewhere.set(kInput, (double) k, 0);
            return boundIn(elsewhere).value();
        };
    }

    private Estimate boundIn(Evaluation values) {
        double bound = values.value(statement.bound());
        double error = values.error(statement.bound());
        return new Estimate(
                bound > LARGEST_BOUND && Double.isFinite(bound) ? LARGEST_BOUND : bound,
                bound - error > LARGEST_BOUND ? 0 : error);
    }

    /** Both sides at one iterate. */
    record Sides(Estimate left, Estimate bound) {}

    Sides sides() {
        return sidesIn(atCheck());
    }

    /** The sides as they would be had this iterate arrived with another drift. */
    Sides sidesWith(Measurement iterate, double drift) {
        Evaluation other = atCheck().copy();
        tell(other, iterate, drift);
        return sidesIn(other);
    }

    private Sides sidesIn(Evaluation values) {
        return new Sides(new Estimate(values.value(statement.left()), values.error(statement.left())), boundIn(values));
    }

    /** The bound with the numbers of this iterate, kept for a message or for 50 digits. */
    Moment boundAsItStands() {
        return atCheck().moment(statement.bound());
    }

    /** Any other formula at this iterate. */
    TermValues values() {
        return atCheck();
    }
}
