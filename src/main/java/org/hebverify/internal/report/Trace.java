package org.hebverify.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Check;

/**
 * The checks of a run, thinned for a plot. Checks fall into stretches, each a hundredth as long as the run before it.
 * Of each stretch the one nearest to its bound stays, so thinning never flatters a run, and a million checks leave about
 * a thousand.
 */
final class Trace implements Consumer<Check> {
    private final List<Check> kept = new ArrayList<>();
    private long seen;
    private long stretchEnd;
    private long lastK;
    private boolean severalAtOnce;

    @Override
    public void accept(Check check) {
        boolean sameK = seen > 0 && check.k() == lastK;
        severalAtOnce |= sameK;
        lastK = check.k();
        seen++;
        if (seen > stretchEnd && !sameK) {
            stretchEnd = seen + seen / 100;
            kept.add(check);
        } else if (nearness(check) > nearness(kept.get(kept.size() - 1))) {
            kept.set(kept.size() - 1, check);
        }
    }

    /** observed/bound, but 0 where a check holds only by its rounding allowance and the ratio is noise. */
    static double nearness(Check check) {
        return check.holds() && check.bound() <= check.allowance() ? 0 : check.ratio();
    }

    List<Check> kept() {
        return kept;
    }

    /** Whether some k has several inequalities, whose sides then make no curve. */
    boolean severalAtOnce() {
        return severalAtOnce;
    }
}
