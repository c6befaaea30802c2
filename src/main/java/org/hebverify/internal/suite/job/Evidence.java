package org.hebverify.internal.suite.job;

import static java.lang.Math.max;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;

/**
 * What stands behind the verdict on a user's claim.
 *
 * @param attackedTo the largest k for which a function was optimised; 0 if none was
 * @param upperRatio the proved upper bound over the claim's, at its largest; NaN if there is none
 * @param coveredTo the iterate up to which the two were compared in full
 * @param curves the worst ratio against k, for each kind of hard function
 */
public record Evidence(long attackedTo, double upperRatio, long coveredTo, List<RatioCurve> curves) {
    /** The place at which a ratio that is still rising would pass 1. */
    record Crossing(RatioCurve curve, double k) {
        String inWords() {
            Map.Entry<Long, Double> last = curve.ratios().lastEntry();
            return "observed/bound is " + Numbers.digits(last.getValue(), 3) + " at k = " + last.getKey()
                    + " and still growing; if it went on so, it would pass 1 near k = " + Numbers.digits(k, 2);
        }
    }

    static Evidence of(Findings found) {
        return new Evidence(
                found.attackedTo,
                found.atUpperPeak == null ? Double.NaN : found.upperPeak.ratio(),
                found.coveredTo(),
                List.copyOf(found.curves));
    }

    /** The exponent p in worst ratio ≈ C·k^p, for the kind of function that ends highest; NaN if there is under a decade of k. */
    public double trend() {
        return curves.stream()
                .max(Comparator.comparingDouble(
                        curve -> curve.ratios().lastEntry().getValue()))
                .map(RatioCurve::trend)
                .orElse(Double.NaN);
    }

    /** The earliest that the upper bound does not rule out. A curve below another may only be catching up with it. */
    Optional<Crossing> crossing() {
        return curves.stream()
                .filter(curve -> curves.stream().noneMatch(curve::liesBelow))
                .flatMap(curve -> curve.crossing().stream().mapToObj(k -> new Crossing(curve, k)))
                .filter(crossing -> !(upperRatio <= 1 && crossing.k() <= (double) coveredTo))
                .min(Comparator.comparingDouble(Crossing::k));
    }

    /** Why the claim cannot be said to hold up to this iterate; empty if no ratio would pass 1 by then. */
    String doubt(long horizon) {
        return crossing()
                .filter(crossing -> crossing.k() <= (double) horizon && !(upperRatio <= 1))
                .map(crossing -> crossing.inWords() + ", and no run reaches that far")
                .orElse("");
    }

    /** For a claim that holds, in one sentence. */
    public String inWords(double worstRatio, String testedTo) {
        String worst = Numbers.digits(max(0, worstRatio), 4);
        String attack = attackedTo > 0
                ? "worst functions were optimised up to k = " + attackedTo + " and others were run"
                : "hard functions were run";
        String basis;
        if (upperRatio <= 1 && coveredTo > 0) {
            basis = "proved for every problem with the constants that were tried, up to k = " + coveredTo;
        } else if (upperRatio > 1) {
            basis = "open, since for the constants that were tried the worst observed/bound lies between " + worst
                    + " and " + Numbers.digits(upperRatio, upperRatio > 1.001 ? 4 : Numbers.digitsApart(1, upperRatio));
        } else {
            basis = "only attacked: " + attack + " up to " + testedTo + ", and observed/bound reached " + worst;
        }
        return basis + crossing().map(crossing -> "; but " + crossing.inWords()).orElse("");
    }
}
