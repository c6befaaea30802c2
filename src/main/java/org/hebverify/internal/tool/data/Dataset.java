package org.hebverify.internal.tool.data;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hebverify.internal.base.BadInput;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;
import org.jspecify.annotations.Nullable;

/**
 * The problem that a data file holds.
 *
 * @param dense makes {@link #objective}
 * @param sparse the rows of a wide LIBSVM file under a ball; null for any other
 * @param ball leaves the intercept free; null for the whole space
 * @param names the features' names, without the intercept
 * @param target the name of the column that is fitted
 * @param intercept whether the last coordinate is an intercept
 * @param leftOut the names of the columns that are not used
 * @param incomplete how many rows were left out for a missing value
 * @param commented how many rows were left out because they are commented out
 * @param otherLines how many titles, comments, empty lines and lines under --skip were passed over
 * @param classes an SVM's labels, in the order of their first rows
 * @param notes statements of how the file was read, for the user to see
 */
public record Dataset(
        Supplier<Objective> dense,
        @Nullable SparseRows sparse,
        @Nullable L1Ball ball,
        int rows,
        List<String> names,
        String target,
        boolean intercept,
        List<String> leftOut,
        int incomplete,
        long commented,
        long otherLines,
        List<ClassCount> classes,
        List<String> notes) {

    /** A label, the class ±1 that it became, and its number of rows. */
    public record ClassCount(String label, int sign, int rows) {}

    /** A {@code Lad} or an {@code Svm}; an intercept is a last column of ones. Sparse rows may be too large for this. */
    public Objective objective() {
        return dense.get();
    }

    public ConvexSet set() {
        return ball == null ? new WholeSpace() : ball;
    }

    /** Reads the file once from start to end, so it may be a pipe. */
    public static Dataset read(Path file, Request request, Dialect dialect) {
        return read(file, request, dialect, Runtime.getRuntime().maxMemory());
    }

    static Dataset read(Path file, Request request, Dialect dialect, long heap) {
        try (DataFile source = new DataFile(file, dialect.skip())) {
            if (source.isEmpty()) {
                throw source.refuse(
                        dialect.skip() > 0
                                ? "no data rows below the lines that --skip passes over"
                                : "the file is empty");
            }
            refuseArff(source);
            RowStore table = new RowStore(source, request, heap);
            char delimiter = dialect.delimiterOf(source);
            return delimiter == Dialect.NONE
                    ? new LibsvmReader(source, request, dialect, table).read()
                    : new DelimitedReader(source, request, dialect, table, delimiter).read();
        } catch (NoSuchFileException e) {
            throw new BadInput(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInput(file + ": no permission to read it", e);
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
            throw new BadInput(
                    file + ": cannot read it: "
                            + (cause instanceof EOFException ? "it is cut short" : cause.getMessage()),
                    e);
        }
    }

    private static void refuseArff(DataFile source) {
        if (!source.head().contains("@")) {
            return;
        }
        List<String> lines =
                source.head().lines().map(line -> Labels.fold(line).strip()).toList();
        if (lines.stream().anyMatch(line -> line.startsWith("@attribute "))) {
            int data = lines.indexOf("@data") + 1;
            throw source.refuse("this is an ARFF file; save it as CSV"
                    + (data > 0 ? ", or give --skip " + source.line(data) + " to read the rows below @data" : ""));
        }
    }
}
