package org.hebverify.internal.instance.truth;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A rational point z and its residuals, over one denominator. A residual may have been set to zero, which moves that
 * plane's offset for every point reached from here.
 *
 * @param residuals also multiplied by 2^{@link Arrangement#shift}
 * @param slack how much such moves have changed h
 */
record ExactPoint(BigInteger[] z, BigInteger[] residuals, BigInteger denominator, double slack) {
    int[] sides() {
        return Arrays.stream(residuals).mapToInt(BigInteger::signum).toArray();
    }

    double[] rounded() {
        return Arrays.stream(z)
                .mapToDouble(entry -> Dyadic.quotient(entry, denominator) + 0.0)
                .toArray();
    }

    /** Moves along a direction, which changes the residuals at these rates, until residual {@code stop} is zero. */
    ExactPoint moved(BigInteger[] direction, BigInteger[] rates, int stop, double moreSlack) {
        BigInteger scale = rates[stop].abs();
        BigInteger step = residuals[stop].abs();
        BigInteger[] all = new BigInteger[z.length + residuals.length];
        BigInteger common = denominator.multiply(scale);
        for (int e = 0; e < all.length; e++) {
            boolean coordinate = e < z.length;
            all[e] = (coordinate ? z[e] : residuals[e - z.length])
                    .multiply(scale)
                    .add((coordinate ? direction[e] : rates[e - z.length]).multiply(step));
        }
        // Reducing costs more than it saves while the numbers are short.
        if (common.bitLength() > 512) {
            BigInteger factor = common;
            for (int e = 0; e < all.length && factor.bitLength() > 1; e++) {
                factor = factor.gcd(all[e].mod(factor));
            }
            for (int e = 0; e < all.length; e++) {
                all[e] = all[e].divide(factor);
            }
            common = common.divide(factor);
        }
        return new ExactPoint(
                Arrays.copyOf(all, z.length), Arrays.copyOfRange(all, z.length, all.length), common, slack + moreSlack);
    }

    /** The same point with its ties made exact, if rounding explains them; otherwise the data stands as given. */
    ExactPoint tied(Arrangement arrangement) {
        BigInteger unit = denominator.shiftLeft(arrangement.shift());
        double[] misses = Arrays.stream(residuals)
                .mapToDouble(r -> Dyadic.quotient(r, unit))
                .toArray();
        Arrangement.Ties ties = arrangement.ties(rounded(), misses);
        if (!ties.apart() || ties.slack() == 0) {
            return this;
        }
        BigInteger[] exact = new BigInteger[residuals.length];
        Arrays.setAll(exact, i -> ties.sides()[i] == 0 ? BigInteger.ZERO : residuals[i]);
        return new ExactPoint(z, exact, denominator, slack + ties.slack());
    }
}
