package org.hebverify.internal.theorems.run;

import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Lets a check follow a linear rate far below the rounding of the run's first steps. Near a minimiser at the origin a
 * step's rounding shrinks with the iterate. The earlier rounding may shrink too, or stay: steps that sum to the distance
 * leave a residue for ever. A second run, with 50 digits and slightly longer steps, tells the two apart.
 */
final class VanishingRun {
    /** Far above the rounding of a step, and far below the margins that break a hard function's ties. */
    private static final double STRETCH = 1e-12;

    /** Runs that agree to this share have lost their rounding. */
    private static final double AGREEMENT = 1e-4;

    private static final int MOST_DIMENSIONS = 3;

    private final Statement statement;
    private final Case testCase;
    private @Nullable ExactRun second;
    private double stepError;
    private boolean failed;

    private VanishingRun(Statement statement, Case testCase) {
        this.statement = statement;
        this.testCase = testCase;
    }

    /** Only for small hard functions: an attack builds few of those, and the second run is a thousand times as slow. */
    static @Nullable VanishingRun of(Statement statement, Case testCase) {
        Certificate certificate = testCase.problem().certificate();
        boolean fits = testCase.start().length <= MOST_DIMENSIONS
                && (statement.observes(Quantity.ERROR) || statement.observes(Quantity.GAP))
                && statement.at() != At.AVERAGE
                && !statement.isStaged()
                && Families.isHard(testCase.objective())
                && Vectors.norm(certificate.nearest(testCase.start())) == 0;
        return fits ? new VanishingRun(statement, testCase) : null;
    }

    /** Takes note of a step's relative error. */
    void step(double relativeError) {
        stepError = Math.max(stepError, relativeError);
    }

    /** The largest of those so far. */
    double stepError() {
        return stepError;
    }

    /** Whether a second run has failed to confirm a value, so that none is to be trusted any more. */
    boolean failed() {
        return failed;
    }

    /** How far the observed side at the k-th iterate may be off, by the second run; infinite if that cannot tell. */
    double error(long k, double observed) {
        if (second == null) {
            ExactRun.Step plain = ExactRun.plain(testCase);
            Digits stretch = Digits.of(1 + STRETCH + 16 * stepError);
            second = new ExactRun(statement, testCase, (x, alpha) -> plain.from(x, alpha.times(stretch)));
        }
        double apart = Math.abs(observed - second.observedAt(k));
        failed = !(apart <= AGREEMENT * observed);
        return failed ? Double.POSITIVE_INFINITY : 4 * apart;
    }
}
