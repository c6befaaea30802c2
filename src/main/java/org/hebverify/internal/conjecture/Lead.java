package org.hebverify.internal.conjecture;

import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.verify.Envelope;

/** What the envelope and the adversary foretell for one set of constants. A lead refutes nothing. */
final class Lead {
    /** Below this share of the start's distance, a real run sees only rounding. */
    private static final double VISIBLE = 1e-9;

    /** A foretold ratio from here on stays above 1 in the real run. */
    private static final double CLEAR = 1 + 1e-4;

    static final long NEVER = Long.MAX_VALUE;

    final Case line;
    final Tactic tactic;
    final Peak resisted = new Peak();
    final Peak envelope = new Peak();

    /** The first iterate where the envelope is above the bound, beyond rounding. */
    long exceeds = NEVER;

    /** The first iterate where a formula has no usable value. */
    long undefined = NEVER;

    boolean checked;

    /** The largest observed/bound, its iterate, and the first iterate where the ratio is clearly above 1. */
    static final class Peak {
        double ratio;
        long at;
        long first = NEVER;

        private void see(long k, double observed, double bound) {
            double now = bound > 0 ? observed / bound : Double.MAX_VALUE;
            if (now > ratio) {
                ratio = now;
                at = k;
                first = first == NEVER && now > CLEAR ? k : first;
            }
        }
    }

    /** Follows the run of {@code line}, looking for peaks after the iterate {@code after}. */
    Lead(Question question, Case line, long after, long firstCut, Tactic tactic) {
        this.line = line;
        this.tactic = tactic;
        Statement statement = question.statement;
        Setting setting = Setting.of(line, statement.lets());
        Evaluator bound = new Evaluator(statement.bound(), setting);
        Evaluator[] filters = statement.onIterate(setting);
        Adversary adversary = new Adversary(line, statement, firstCut, tactic);
        Envelope worst = new Envelope(line.constants(), line.e1(), line.set().squaredDiameter());
        boolean enveloped = statement.hasEnvelope();
        boolean adaptive = statement.adaptive();
        double visible = VISIBLE * Math.sqrt(line.e1());
        visible *= statement.of() == Statement.Of.GAP ? line.constants().G() : visible;
        double covering = line.e1();
        boolean resists = true;
        long last = (long) line.number("steps") + 1;
        for (long k = 1; resists || enveloped; k++) {
            if (k >= question.from && admits(filters, k)) {
                double value = bound.at(k);
                if (!Double.isFinite(value)) {
                    undefined = k;
                    return;
                }
                checked = true;
                double most = value + bound.error();
                if (enveloped && exceeds == NEVER && covering > most + 64 * Numbers.ULP * k * Math.abs(most) + 1e-280) {
                    exceeds = k;
                }
                // At k = 1 many bounds are equalities, which would hide how near the later ones come.
                if (k > after || (k == 1 && last == 1)) {
                    if (resists && adversary.observed() > visible) {
                        resisted.see(k, adversary.observed(), most);
                    }
                    if (enveloped && covering > visible) {
                        envelope.see(k, covering, most);
                    }
                }
            }
            if (k == last) {
                return;
            }
            double alpha = adversary.alpha(k);
            if (!(alpha > 0 && alpha < Double.POSITIVE_INFINITY)) {
                undefined = adaptive ? NEVER : k;
                return;
            }
            resists = resists && adversary.advance(alpha);
            if (enveloped) {
                double next = worst.step(alpha);
                covering = statement.at() == Statement.At.BEST ? Math.min(covering, next) : next;
            }
        }
    }

    private static boolean admits(Evaluator[] filters, long k) {
        for (Evaluator filter : filters) {
            if (Double.isNaN(filter.at(k)) || !filter.isTrue()) {
                return false;
            }
        }
        return true;
    }
}
