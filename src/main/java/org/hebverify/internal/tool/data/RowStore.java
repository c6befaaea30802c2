package org.hebverify.internal.tool.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hebverify.internal.tool.data.Dataset.ClassCount;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;
import org.jspecify.annotations.Nullable;

/** The rows read so far, held to what the heap can take, and those that had a fault or a missing value. */
final class RowStore {
    /** Dense rows are as long as the highest index, so a stray one must not pass. */
    static final int MAX_COLUMNS = 100_000;

    /** A fit on sparse rows keeps a few numbers for each column. */
    static final int MAX_SPARSE_COLUMNS = 10_000_000;

    /** Under a ball, rows stay sparse beyond this many columns, if at most a fifth of their cells are filled. */
    private static final int WIDE = 1000;

    private static final double FILLED = 0.2;

    /** The share of the heap that the rows may take, with what a fit keeps for each. */
    private static final double HEAP_SHARE = 0.75;

    private static final int BYTES_BESIDE_A_ROW = 80;

    /** A forecast from the file's size is rough, so it refuses only what is well over the limit. */
    private static final double FORECAST_MARGIN = 1.5;

    private static final String OTHER_COLUMNS = "--drop leaves a column out, and --target picks another to fit";

    private final DataFile source;
    private final Request request;
    private final Labels labels;
    private final Faults faults;
    private final RoundedCells rounded = new RoundedCells();
    private final double limit;
    private double[][] rows = new double[64][];
    /** The columns of each row's entries; null for a dense row. */
    private int[][] places = new int[64][];

    private double[] targets = new double[64];
    private int count;
    private long entries;
    private long sparseBytes;

    /** The rows met, whether kept or not. */
    private int met;

    private int metBeforeFaults;
    private int dropped;
    private long commented;
    private long otherLines;
    private boolean faulty;
    private boolean incomplete;

    RowStore(DataFile source, Request request, long heap) {
        this.source = source;
        this.request = request;
        labels = new Labels(request.positive(), request.negative());
        otherLines = source.line(0);
        faults = new Faults(source);
        limit = HEAP_SHARE * heap;
    }

    boolean wantsMore() {
        return (request.rows() == null || met < request.rows()) && !faults.areEnough();
    }

    /** A row of zeros, with room for the intercept. */
    double[] newRow(int features) {
        return new double[features + (request.intercept() ? 1 : 0)];
    }

    /** Whether a cell of the target's column names a class. "None" or "-" does if the user names it as one. */
    boolean isClassName(String label) {
        return request.svm()
                && !label.isEmpty()
                && (!NumberSyntax.isValue(label)
                        || (NumberSyntax.isMissing(label) && labels.isNamed(label))
                        || (label.equals("-") && labels.isNamed("+")));
    }

    /** Notes a fault of the row being read. {@code column} is empty for one of the whole line. */
    void reject(long line, String column, String cause) {
        faults.add(line, column, cause);
        faulty = true;
    }

    /** Notes a cell that is no number. Under --drop-missing, a missing value costs only its row. */
    void rejectCell(long line, String column, String cell, String cause) {
        incomplete |= NumberSyntax.isMissing(cell);
        if (!NumberSyntax.isMissing(cell)) {
            reject(line, column, cause);
        } else if (!request.dropMissing()) {
            faults.add(line, column, cause);
        }
    }

    RoundedCells rounded() {
        return rounded;
    }

    /** Counts a line that is neither the header nor read as a row. */
    void skipLine(boolean commentedRow) {
        commented += commentedRow ? 1 : 0;
        otherLines += commentedRow ? 0 : 1;
    }

    /** Ends a row, and returns whether it is whole. */
    boolean endRow() {
        boolean whole = !faulty && !incomplete;
        rounded.endRow(whole);
        met++;
        metBeforeFaults = faulty ? metBeforeFaults : met;
        dropped += whole ? 0 : 1;
        faulty = false;
        incomplete = false;
        return whole;
    }

    /** Adds a dense row. Its target is {@code number}, or for a class label that is no number, {@code text}. */
    void add(long line, double[] row, String text, double number) {
        requireRoom(line, row.length, 8.0 * row.length);
        store(line, row, text, number);
    }

    private void store(long line, double[] row, String text, double number) {
        // A decoder puts this character for bytes that it cannot read. In any other used cell, it is refused as no
        // number.
        if (text.indexOf('\ufffd') >= 0) {
            throw source.refuse(
                    line,
                    "the label " + DataFile.quote(text)
                            + " is not in the encoding of the file's start; save the file as UTF-8");
        }
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, count + count / 2);
            places = Arrays.copyOf(places, rows.length);
            targets = Arrays.copyOf(targets, rows.length);
        }
        rows[count] = row;
        targets[count++] = request.svm() ? labels.number(text, number) : number;
    }

    /** Adds a sparse row of a table that is so far {@code width} columns wide. */
    void add(long line, int[] columns, double[] values, int width, String text, double number) {
        boolean shared = count > 0 && Arrays.equals(columns, places[count - 1]);
        entries += values.length;
        sparseBytes += (shared ? 8L : 12L) * values.length;
        requireRoom(line, width, request.tau() == null ? 8.0 * width : sparseBytes / (count + 1.0));
        store(line, values, text, number);
        places[count - 1] = shared ? places[count - 2] : columns;
    }

    private void requireRoom(long line, int width, double bytesOfARow) {
        double bytes = bytesOfARow + BYTES_BESIDE_A_ROW;
        double forecast = (count + 1) * source.remainingFactor();
        forecast = request.rows() == null ? forecast : Math.min(forecast, request.rows());
        if ((count + 1) * bytes > limit || forecast * bytes > FORECAST_MARGIN * limit) {
            throw source.refuse(line, tooLarge(forecast, width, bytes));
        }
    }

    private void requireDenseRoom(int width) {
        double bytes = 8.0 * width + BYTES_BESIDE_A_ROW;
        if (count * bytes > limit) {
            throw source.refuse(tooLarge(count, width, bytes));
        }
    }

    private String tooLarge(double many, int width, double bytes) {
        return "too large for memory: about " + Math.round(many) + " rows of " + width + " columns need "
                + Math.round(many * bytes / 1e6) + " MB, and the limit is " + Math.round(limit / 1e6)
                + " MB, three quarters of Java's heap; give --rows, or more heap as in HEB_JAVA_OPTS=-Xmx16g"
                + (entries > 0 ? ". Sparse rows stay sparse only for the default fit of heb solve under --tau" : "");
    }

    /** Refuses the file if a row had a fault. A few rows that fail at its end may be a footer. */
    void checkRows() {
        boolean footer = metBeforeFaults < met && met <= 2L * metBeforeFaults && !faults.areEnough();
        String noRow = count == 0 && metBeforeFaults == met && met > 0 ? ". No row is complete; " + OTHER_COLUMNS : "";
        faults.check(
                footer
                        ? ". If the table ends after " + metBeforeFaults + " rows, give --rows " + metBeforeFaults
                        : noRow);
        if (count == 0) {
            throw source.refuse(dropped > 0 ? "every row has a missing value; " + OTHER_COLUMNS : "no data rows");
        }
    }

    int met() {
        return met;
    }

    /** Makes the problem of the rows that {@link #checkRows} passed. */
    Dataset finish(List<String> names, String target, List<String> leftOut) {
        if (request.rows() != null && met < request.rows()) {
            source.note("--rows is " + request.rows() + ", but there are only " + met);
        }
        int free = request.intercept() ? 1 : 0;
        int width = names.size() + free;
        if (width == 0) {
            throw source.refuse("no features beside the target; --intercept fits a constant alone");
        }
        rows = Arrays.copyOf(rows, count);
        places = Arrays.copyOf(places, count);
        targets = Arrays.copyOf(targets, count);
        rounded.check(source, this::spread);
        List<ClassCount> classes = request.svm() ? labels.classify(targets, source) : List.of();
        L1Ball ball = request.tau() == null ? null : new L1Ball(request.tau(), free);
        boolean wide = places[0] != null && width > WIDE && entries <= FILLED * count * width;
        @Nullable
        SparseRows sparse = wide && ball != null
                ? new SparseRows(places.clone(), rows.clone(), names.size(), targets, request.svm())
                : null;
        Supplier<Objective> loss = () -> dense(width);
        if (sparse == null) {
            Objective made = loss.get();
            loss = () -> made;
        }
        return new Dataset(
                loss,
                sparse,
                ball,
                count,
                names,
                target,
                request.intercept(),
                leftOut,
                dropped,
                commented,
                otherLines,
                classes,
                source.notes());
    }

    /** A column's greatest value less its least. Class labels are names, so they may not change at all. */
    private double spread(int column) {
        if (column == RoundedCells.TARGET && request.svm()) {
            return 0;
        }
        DoubleSummaryStatistics values =
                IntStream.range(0, count).mapToDouble(i -> cell(i, column)).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private double cell(int row, int column) {
        if (column == RoundedCells.TARGET) {
            return targets[row];
        }
        if (places[row] == null) {
            return rows[row][column];
        }
        return IntStream.range(0, places[row].length)
                .filter(k -> places[row][k] == column)
                .mapToDouble(k -> rows[row][k])
                .sum();
    }

    /** Spreads the sparse rows out, one at a time to spare memory, and sets the intercept's column. */
    private Objective dense(int width) {
        requireDenseRoom(width);
        for (int i = 0; i < count; i++) {
            if (places[i] != null) {
                double[] row = new double[width];
                for (int k = 0; k < places[i].length; k++) {
                    row[places[i][k]] = rows[i][k];
                }
                rows[i] = row;
                places[i] = null;
            }
            if (request.intercept()) {
                rows[i][width - 1] = 1;
            }
        }
        return request.svm() ? new Svm(rows, targets) : new Lad(rows, targets);
    }
}
