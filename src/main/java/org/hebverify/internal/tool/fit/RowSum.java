package org.hebverify.internal.tool.fit;

import org.hebverify.internal.base.Numbers;

/** A weighted sum of rows and their targets, taken in blocks so that its rounding error does not grow with their number. */
final class RowSum {
    private static final int BLOCK = 128;

    /** Bounds an entry's error, as a share of its terms' sizes: half an ulp for each term of a block, and a few for Kahan's sum. */
    static final double ERROR = (BLOCK + 8) * Numbers.ULP / 2;

    private final double[] sum;
    private final double[] lost;
    private final double[] block;
    private int count;

    RowSum(int columns) {
        sum = new double[columns + 1];
        lost = new double[columns + 1];
        block = new double[columns + 1];
    }

    void add(double weight, double[] row, double target) {
        RowLoss.add(block, weight, row);
        block[row.length] += weight * target;
        if (++count % BLOCK == 0) {
            carry();
        }
    }

    int count() {
        return count;
    }

    /** The sum of the rows, and after it that of the targets. */
    double[] total() {
        carry();
        return sum;
    }

    /** Kahan's step for each entry; empties the block. */
    private void carry() {
        for (int j = 0; j < block.length; j++) {
            double term = block[j] - lost[j];
            double next = sum[j] + term;
            lost[j] = (next - sum[j]) - term;
            sum[j] = next;
            block[j] = 0;
        }
    }
}
