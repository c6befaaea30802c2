package org.hebverify.internal.report;

import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Runner;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.StepRule;
import org.jspecify.annotations.Nullable;

/**
 * A case, judged again for its plot. A bound on e_k may apply only late in the run, or at the ends of stairs. So for such
 * a claim every iterate's error is recorded too, and checks are numbered by their iterate.
 */
final class Replay implements Runner, Consumer<Check> {
    private final Case testCase;
    private final Check worst;
    private final boolean boundsError;
    private final boolean numbersIterates;
    private final Trace checks = new Trace();
    private final Trace errors = new Trace();
    private long iterate = 1;
    private @Nullable Check worstAgain;

    Replay(SuiteClaim claim, Case testCase, Check worst) {
        this.testCase = testCase;
        this.worst = worst;
        boundsError = claim.checked(testCase)
                .filter(theorem -> theorem.statement().boundsError())
                .isPresent();
        numbersIterates = claim.numbersIterates(testCase);
        record(testCase.start());
        new Judge(claim, this, Double.POSITIVE_INFINITY).judge(testCase, this);
    }

    @Override
    public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
        return Runner.REFERENCE.run(rule, schedule, start, (k, alpha, x) -> {
            iterate = k;
            record(x);
            return observer.see(k, alpha, x);
        });
    }

    private void record(double[] x) {
        if (boundsError) {
            errors.accept(new Check(iterate, testCase.error(x), 1, 0));
        }
    }

    @Override
    public void accept(Check check) {
        Check placed = endsOfStages() ? new Check(iterate, check.observed(), check.bound(), check.allowance()) : check;
        if (check.k() == worst.k() && check.observed() == worst.observed() && check.bound() == worst.bound()) {
            worstAgain = placed;
        }
        checks.accept(placed);
    }

    /** Whether the checks are errors at the ends of stairs or rounds, with nothing promised between them. */
    boolean endsOfStages() {
        return boundsError && !numbersIterates;
    }

    Trace checks() {
        return checks;
    }

    /** The errors of the whole run as the observed sides; empty unless the claim bounds them. */
    List<Check> errors() {
        return errors.kept();
    }

    /** The worst check in its place; absent if it did not recur, as when the verdict was on another solver. */
    @Nullable
    Check worst() {
        return worstAgain;
    }
}
