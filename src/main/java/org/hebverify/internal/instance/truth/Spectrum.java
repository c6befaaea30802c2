package org.hebverify.internal.instance.truth;

import java.util.Arrays;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.RawStore;

/** A matrix's extreme singular values, each moved outwards by the error of computing it. */
public record Spectrum(double least, double greatest) {
    /** Rows times columns squared: some seconds. */
    private static final double MOST_WORK = 1e9;

    /** A longer column's norm errs by more than the few ulps that every allowance covers. */
    private static final int SHORT_COLUMN = 20;

    /** Infinite for dependent columns. */
    public double condition() {
        return least > 0 ? greatest / least : Double.POSITIVE_INFINITY;
    }

    public static Spectrum of(double[][] rows) {
        int n = rows[0].length;
        if (n == 1 && rows.length <= SHORT_COLUMN) {
            double norm = Vectors.norm(Vectors.column(rows, 0));
            return new Spectrum(norm, norm);
        }
        if ((double) rows.length * n * Math.min(n, rows.length) > MOST_WORK) {
            throw new Uncertifiable("the matrix is small enough to find its singular values");
        }
        // ojAlgo treats tiny entries as zero, so it gets entries near 1.
        double unit = OjAlgoLp.unit(Vectors.maxNorm(rows));
        // Past 1,024 columns ojAlgo takes a less accurate method. The transpose has the same singular values, and
        // within the
        // limit on work its columns are at most 1,000.
        double[][] tall = rows.length >= n ? rows : Vectors.rows(n, j -> Vectors.column(rows, j));
        RawStore matrix = RawStore.wrap(
                Arrays.stream(tall).map(row -> Vectors.times(1 / unit, row)).toArray(double[][]::new));
        SingularValue<Double> svd = SingularValue.R064.make(matrix);
        svd.computeValuesOnly(matrix);
        double[] values = svd.getSingularValues().toRawCopy1D();
        Arrays.sort(values);
        double greatest = values[values.length - 1];
        double error = 8 * (n + Math.sqrt(rows.length)) * Numbers.ULP * greatest;
        return new Spectrum(rows.length < n ? 0 : Math.max(0, values[0] - error) * unit, (greatest + error) * unit);
    }
}
