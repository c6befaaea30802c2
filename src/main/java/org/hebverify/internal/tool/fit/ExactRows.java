package org.hebverify.internal.tool.fit;

import java.math.BigInteger;
import java.util.Arrays;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.truth.CompensatedSum;
import org.hebverify.internal.instance.truth.Dyadic;
import org.hebverify.internal.instance.truth.Polyhedral;

/** A matrix as whole numbers: column j is multiplied by 2^shift[j], and its coefficient is divided by the same. */
final class ExactRows {
    /** The relative error of {@link Point#residual}. */
    static final double ACCURACY = 1e-9;

    final double[][] a;
    final int[] shift;

    /** The binary exponent of each column's largest whole entry. */
    final int[] bits;

    ExactRows(double[][] a) {
        this.a = a;
        shift = new int[a[0].length];
        bits = new int[shift.length];
        Arrays.fill(bits, Double.MIN_EXPONENT);
        for (double[] row : a) {
            for (int j = 0; j < row.length; j++) {
                shift[j] = Math.max(shift[j], Dyadic.shift(row[j]));
                bits[j] = Math.max(bits[j], Math.getExponent(row[j]));
            }
        }
        Arrays.setAll(bits, j -> bits[j] + shift[j]);
    }

    BigInteger[] row(int i) {
        BigInteger[] row = new BigInteger[shift.length];
        Arrays.setAll(row, j -> Dyadic.whole(a[i][j], shift[j]));
        return row;
    }

    /** The rational point whose coefficient j is z[j]·2^(shift[j] − scale)/denominator. */
    final class Point {
        final BigInteger[] z;
        private final BigInteger denominator;
        private final int scale;
        /** The point to 104 bits is high + low. */
        private final double[] high;

        private final double[] low;
        private boolean inRange = true;

        Point(BigInteger[] z, BigInteger denominator, int scale) {
            this.z = z;
            this.denominator = denominator;
            this.scale = scale;
            high = new double[z.length];
            low = new double[z.length];
            for (int j = 0; j < z.length; j++) {
                int extra = 120 + denominator.bitLength() - z[j].bitLength();
                BigInteger digits = z[j].shiftLeft(extra).divide(denominator);
                double head = digits.doubleValue();
                high[j] = Math.scalb(head, shift[j] - scale - extra);
                low[j] = Math.scalb(digits.subtract(Dyadic.whole(head, 0)).doubleValue(), shift[j] - scale - extra);
                inRange &= z[j].signum() == 0 || Math.abs(high[j]) > 1e-270;
            }
        }

        double[] rounded() {
            return high.clone();
        }

        /** The numerator of target − normal·z. */
        BigInteger exactResidual(BigInteger[] normal, double target) {
            return Dyadic.whole(target, scale).multiply(denominator).subtract(Dyadic.dot(normal, z));
        }

        /** Row i's residual, with its exact sign. It takes the cheapest arithmetic that is accurate enough. */
        double residual(int i, double target) {
            double size = inRange ? Polyhedral.magnitude(a[i], target, high) + 1e-270 : Double.NaN;
            double plain = target - RowLoss.dot(a[i], high);
            if ((z.length + 2) * Numbers.ULP * size < ACCURACY * Math.abs(plain)) {
                return plain;
            }
            CompensatedSum sum = CompensatedSum.dot(a[i], high).add(target, -1).add(RowLoss.dot(a[i], low), 1);
            if (sum.error() + (z.length + 4) * Numbers.ULP * Numbers.ULP * size < ACCURACY * Math.abs(sum.value())) {
                return -sum.value();
            }
            BigInteger exact = exactResidual(row(i), target);
            double rounded =
                    Dyadic.quotient(exact.shiftLeft(Math.max(0, -scale)), denominator.shiftLeft(Math.max(0, scale)));
            return exact.signum() * Math.max(Math.abs(rounded), Double.MIN_VALUE);
        }
    }
}
