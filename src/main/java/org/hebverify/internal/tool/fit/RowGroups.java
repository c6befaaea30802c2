package org.hebverify.internal.tool.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.tool.fit.Relaxation.LpRow;

/**
 * The rows as the terms of a small LP: some singly, and the rest as the means of groups. A mean loses nothing at a point
 * where all of its rows are on one side of their kinks. So the groups start as the two sides, and each vertex that puts
 * many rows on the wrong side splits them. Equal rows are never split, so thousands of ties cost one term.
 */
final class RowGroups {
    /** Beyond this many parts, or one for each single row, the splitting starts afresh. */
    private static final int PARTS = 64;

    private static final int SINGLE = -1;

    private final RowLoss rows;
    private final double[] targets;
    private final List<Integer> singles = new ArrayList<>();
    /** The rows of a part were on the same side at each vertex that split them. */
    private final int[] part;
    /** Each row's term in the last LP; −1 for a hinge that was left out as flat. */
    private final int[] term;

    private int parts = 1;

    RowGroups(RowLoss rows, double[] targets) {
        this.rows = rows;
        this.targets = targets;
        part = new int[rows.m];
        term = new int[rows.m];
    }

    /** Gives row i a term of its own from now on. */
    void single(int i) {
        part[i] = SINGLE;
        term[i] = singles.size();
        singles.add(i);
    }

    boolean isSingle(int i) {
        return part[i] == SINGLE;
    }

    int singles() {
        return singles.size();
    }

    /** The mean size of the single rows' residuals. */
    double meanResidual(double[] residuals) {
        double mean = 0;
        for (int i : singles) {
            mean += Math.abs(residuals[i]) / singles.size();
        }
        return mean;
    }

    /** Parts the rows that these residuals put on different sides. */
    void split(double[] residuals) {
        boolean afresh = parts > Math.max(PARTS, singles.size());
        int[] renamed = new int[2 * parts];
        Arrays.fill(renamed, -1);
        parts = 0;
        for (int i = 0; i < rows.m; i++) {
            if (!isSingle(i)) {
                int key = (afresh ? 0 : 2 * part[i]) + (residuals[i] > 0 ? 1 : 0);
                if (renamed[key] < 0) {
                    renamed[key] = parts++;
                }
                part[i] = renamed[key];
            }
        }
    }

    /** The single rows, then a mean for each part, side and range of weights, at the point with these residuals. */
    List<LpRow> terms(double[] residuals) {
        List<LpRow> terms = new ArrayList<>();
        for (int i : singles) {
            terms.add(new LpRow(rows.a[i], rows.y[i], targets[i], 1, rows.f.weight(i, -1), rows.f.weight(i, 1)));
        }
        Group[] byKey = new Group[4 * parts];
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < rows.m; i++) {
            if (isSingle(i)) {
                continue;
            }
            if (parts == 1 && rows.f.weight(i, residuals[i]) == 0) {
                term[i] = -1;
                continue;
            }
            int key = 4 * part[i] + (residuals[i] > 0 ? 2 : 0) + rows.f.weight(i, 1);
            if (byKey[key] == null) {
                byKey[key] = new Group(i, singles.size() + groups.size());
                groups.add(byKey[key]);
            }
            term[i] = byKey[key].add(i);
        }
        groups.forEach(group -> terms.add(group.mean()));
        return terms;
    }

    /** Fills in each row's weight from the solution of the last {@link #terms}. */
    double[] weights(Relaxation.Solved solved, double[] into) {
        double[] ofTerms = solved.weights();
        for (int i = 0; i < rows.m; i++) {
            into[i] = term[i] < 0 ? 0 : ofTerms[term[i]];
        }
        return into;
    }

    private final class Group {
        private final RowSum sum = new RowSum(rows.n);
        private final int first;
        private final int place;
        private double jitter;

        Group(int first, int place) {
            this.first = first;
            this.place = place;
        }

        /** Returns the place of the group's term. */
        int add(int i) {
            sum.add(1, rows.a[i], rows.y[i]);
            jitter += targets[i] - rows.y[i];
            return place;
        }

        LpRow mean() {
            int count = sum.count();
            rows.count(count);
            double[] mean = Vectors.times(1.0 / count, sum.total());
            double target = mean[rows.n];
            double[] row = Arrays.copyOf(mean, rows.n);
            return new LpRow(
                    row, target, target + jitter / count, count, rows.f.weight(first, -1), rows.f.weight(first, 1));
        }
    }
}
