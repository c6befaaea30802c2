package org.hebverify.internal.conjecture;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Numbers;

/**
 * All that a formula knows of a case.
 *
 * @param cells the values of {@link Formula#OF_THE_PROBLEM}, then those of the {@code --let} names
 * @param e1Error how far rounding may have moved e_1
 */
record Setting(double[] cells, double e1Error) {
    static Setting of(Case c, List<String> lets) {
        double shift = new Rounding(c).distance(c.start(), 0);
        double[] values = lets.stream().mapToDouble(c::number).toArray();
        double e1 = c.e1();
        Setting exact = of(
                c.constants().c(),
                c.constants().G(),
                c.constants().theta(),
                e1,
                c.set().squaredDiameter(),
                values);
        return new Setting(exact.cells, (2 * Math.sqrt(e1) + shift) * shift);
    }

    static Setting of(double c, double bound, double theta, double e1, double omega, double[] lets) {
        double[] known = {c, bound, theta, bound / c, e1, omega};
        double[] cells = new double[known.length + lets.length];
        System.arraycopy(known, 0, cells, 0, known.length);
        System.arraycopy(lets, 0, cells, known.length, lets.length);
        return new Setting(cells, 0);
    }

    String describe(List<String> lets) {
        int known = Formula.OF_THE_PROBLEM.size();
        return IntStream.range(0, cells.length)
                .mapToObj(i -> (i < known ? Formula.OF_THE_PROBLEM.get(i) : lets.get(i - known)) + " = "
                        + Numbers.brief(cells[i]))
                .collect(Collectors.joining(", "));
    }
}
