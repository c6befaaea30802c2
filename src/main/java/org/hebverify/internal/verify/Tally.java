package org.hebverify.internal.verify;

import java.util.function.Consumer;
import org.hebverify.claim.Check;
import org.jspecify.annotations.Nullable;

/** Folds the checks of one run into the worst and the first that failed. */
final class Tally implements Consumer<Check> {
    /** A ratio is reported only if rounding is this many times smaller than the bound, so it has seven good digits. */
    private static final double CLEAR_OF_ROUNDING = 1e7;

    private final boolean numbersIterates;
    private long count;
    private boolean overflowed;
    private boolean stepped;
    private @Nullable Check worstAtStart;
    private @Nullable Check worstLater;
    private @Nullable Check violation;

    Tally(boolean numbersIterates) {
        this.numbersIterates = numbersIterates;
    }

    @Override
    public void accept(Check check) {
        // Whatever follows an overflow is noise: neither a pass nor a counterexample.
        overflowed |= check.bound() == Double.POSITIVE_INFINITY || check.allowance() == Double.POSITIVE_INFINITY;
        if (overflowed) {
            return;
        }
        count++;
        boolean atStart = numbersIterates && check.k() == 1;
        stepped |= !atStart;
        if (!check.holds()) {
            worstLater = violation == null ? check : worse(worstLater, check);
            violation = violation == null ? check : violation;
        } else if (violation == null && check.bound() > 0 && check.bound() >= CLEAR_OF_ROUNDING * check.allowance()) {
            if (atStart) {
                worstAtStart = worse(worstAtStart, check);
            } else {
                worstLater = worse(worstLater, check);
            }
        }
    }

    private static Check worse(@Nullable Check known, Check check) {
        return known == null || check.ratio() > known.ratio() ? check : known;
    }

    long count() {
        return count;
    }

    boolean overflowed() {
        return overflowed;
    }

    @Nullable
    Check worst() {
        return stepped || violation != null ? worstLater : worstAtStart;
    }

    @Nullable
    Check violation() {
        return violation;
    }
}
