package org.hebverify.internal.tool.data;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses a table with a row that sums up the others, as spreadsheets have at the top, at the bottom or below a group. */
final class Totals {
    private static final Set<String> NAMES =
            Set.of("total", "totals", "subtotal", "grand total", "sum", "mean", "median");
    private static final Pattern SUM_WORD = Pattern.compile("(?i)\\b((sub)?totals?|sum)\\b");
    private static final String IF_DATA = ", or --no-totals if it is data";

    /** How many of the last rows may be sums, means and the like. */
    private static final int LAST = 4;

    /** A row's numbers, with NaN for any other cell. Its label is the text of a column that is not used, or empty. */
    private record Row(long line, String label, double[] numbers) {}

    /** What some rows hold in one column. */
    private static final class Column {
        private double sum;
        private double squares;
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;
        private int count;
        private int nonzero;

        void add(double cell) {
            if (!Double.isNaN(cell)) {
                sum += cell;
                squares += cell * cell;
                if (cell < least || cell > most) {
                    least = Math.min(least, cell);
                    most = Math.max(most, cell);
                }
                count++;
                nonzero += cell == 0 ? 0 : 1;
            }
        }

        Column with(double cell) {
            Column more = new Column();
            more.sum = sum;
            more.squares = squares;
            more.least = least;
            more.most = most;
            more.count = count;
            more.nonzero = nonzero;
            more.add(cell);
            return more;
        }

        boolean hasSum(double cell) {
            return isSum(cell, sum, count);
        }

        boolean isBeyondItsTerms(double cell) {
            return nonzero > 2 && (cell > most || cell < least);
        }

        /** Max may be a person and std a category, so such a label counts only beside the number that it names. */
        boolean hasStatistic(String label, double cell) {
            return switch (label.toLowerCase(Locale.ROOT)) {
                case "min", "minimum" -> cell == least;
                case "max", "maximum" -> cell == most;
                case "std", "sd", "stdev", "std dev", "standard deviation" ->
                    Math.abs(cell - Math.sqrt((squares - sum * sum / count) / (count - 1))) <= 0.03 * cell;
                default -> false;
            };
        }

        /** To the cell's last digit, and so closely that few of the column's own cells would pass. */
        boolean hasMean(double cell) {
            double rounding = Math.max(0.51 * lastPlace(cell), 1e-12 * Math.abs(cell));
            return Math.abs(cell - sum / count) <= Math.min(rounding, 0.005 * (most - least));
        }
    }

    private final DataFile source;

    /** The columns of all rows but the first and those in {@link #last}. */
    private final Column[] columns;

    private final Deque<Row> last = new ArrayDeque<>();
    private @Nullable Row first;
    private int rows;

    Totals(DataFile source, int width) {
        this.source = source;
        columns = Stream.generate(Column::new).limit(width).toArray(Column[]::new);
    }

    /** To three digits, or to two if rounding the terms after they were added can explain the rest. */
    private static boolean isSum(double cell, double sum, int terms) {
        double off = Math.abs(cell - sum);
        return Double.isFinite(sum)
                && (off <= 1e-3 * Math.abs(sum)
                        || (off <= 1e-2 * Math.abs(sum) && off <= Math.sqrt(terms) * lastPlace(cell)));
    }

    /** 0.01 for 2.25, and 1 for any whole number. */
    private static double lastPlace(double cell) {
        return Math.pow(
                10, -Math.max(0, BigDecimal.valueOf(cell).stripTrailingZeros().scale()));
    }

    /** Takes each row, those with a missing value too, since a total counts them. Returns an array for the next row. */
    double[] add(long line, String label, double[] numbers) {
        if (!label.isEmpty() && NAMES.contains(label.toLowerCase(Locale.ROOT))) {
            throw source.refuse(
                    line,
                    "a row named " + DataFile.quote(label) + " may sum up others; delete it"
                            + (rows == 0 ? "" : ", or give --rows " + rows + " to end above it") + IF_DATA);
        }
        if (rows++ == 0) {
            first = new Row(line, label, numbers);
        } else {
            last.addLast(new Row(line, label, numbers));
        }
        return last.size() > LAST ? include(last.removeFirst()) : new double[columns.length];
    }

    /**
     * The first subtotal holds the sums of all rows above it. One column shows that under a label like "East Total". Under any
     * other label, all columns must, with two sums that are beyond each of three or more terms.
     */
    private boolean isSubtotal(Row row, Row top) {
        int compared = 0;
        int sums = 0;
        int telling = 0;
        for (int j = 0; j < columns.length; j++) {
            double cell = row.numbers()[j];
            double start = Double.isNaN(top.numbers()[j]) ? 0 : top.numbers()[j];
            compared += Double.isNaN(cell) ? 0 : 1;
            if (cell != 0 && isSum(cell, start + columns[j].sum, columns[j].count + 1)) {
                sums++;
                telling += columns[j].with(start).isBeyondItsTerms(cell) ? 1 : 0;
            }
        }
        return (sums > 0 && SUM_WORD.matcher(row.label()).find())
                || (telling > 1 && sums == compared && NumberSyntax.isWord(row.label()));
    }

    private double[] include(Row row) {
        if (first != null && !row.label().isEmpty() && isSubtotal(row, first)) {
            throw source.refuse(
                    row.line(), "this row holds the sums of the rows above it; delete each such row" + IF_DATA);
        }
        for (int j = 0; j < columns.length; j++) {
            columns[j].add(row.numbers()[j]);
        }
        return row.numbers();
    }

    /** Looks at the first row, and at the last ones unless --rows has said that they are data. */
    void check(boolean endGiven) {
        Row top = first;
        if (top == null) {
            return;
        }
        while (!last.isEmpty()) {
            int above = rows - last.size();
            Row row = last.removeFirst();
            // Any third row of 1, 2, 3, … is the sum of the two above it.
            if (!endGiven && above > (last.isEmpty() ? 1 : 2) && sumsUp(row, top)) {
                throw source.refuse(
                        row.line(),
                        "this row holds the sums or means of the rows above it; give --rows " + above
                                + " to leave it out" + IF_DATA);
            }
            include(row);
        }
        if (rows > 2 && sumsUp(top, null)) {
            throw source.refuse(
                    top.line(),
                    "this row holds the sums or means of the rows below it; delete it, or give --no-totals if it is data");
        }
    }

    /**
     * Under a label, two columns that agree are enough, unless the table is so wide that they could by chance. Without one,
     * all must agree, and one must hold a sum that is beyond each of three or more terms, or a mean with a fraction and three
     * digits, which the centre point of a designed experiment seldom has.
     */
    private boolean sumsUp(Row row, @Nullable Row also) {
        int numeric = 0;
        int compared = 0;
        int agreeing = 0;
        int telling = 0;
        int fine = 0;
        int named = 0;
        for (int j = 0; j < columns.length; j++) {
            Column others = also == null ? columns[j] : columns[j].with(also.numbers()[j]);
            double cell = row.numbers()[j];
            numeric += others.count > 0 ? 1 : 0;
            if (!Double.isNaN(cell) && others.count > 0 && (cell != others.least || cell != others.most)) {
                compared++;
                agreeing += others.hasSum(cell) || others.hasMean(cell) ? 1 : 0;
                telling += others.hasSum(cell) && others.isBeyondItsTerms(cell) ? 1 : 0;
                fine += others.count > 3 && others.hasMean(cell) && lastPlace(cell) < Math.min(1, Math.abs(cell) / 100)
                        ? 1
                        : 0;
                named += others.hasStatistic(row.label(), cell) ? 1 : 0;
            }
        }
        boolean labelled = NumberSyntax.isWord(row.label());
        return (labelled && agreeing > 1 && 2 * agreeing + 8 * telling >= compared)
                || (named > 1 && named == compared)
                || ((telling > 0 || (fine > 0 && agreeing > 1))
                        && agreeing == compared
                        && agreeing >= Math.min(2, numeric)
                        && (labelled || also != null));
    }
}
