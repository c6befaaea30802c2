package org.hebverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.tool.data.Dataset;
import org.hebverify.internal.tool.data.Dataset.ClassCount;
import org.hebverify.internal.tool.data.Dialect;
import org.hebverify.internal.tool.data.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which problem a data file holds, and how the file is written where its content cannot tell. */
final class DataOptions {
    private static final int LISTED = 12;

    @Option(names = "--loss", paramLabel = "lad|svm", description = "Absolute deviations, or the hinge loss.")
    @Nullable
    String loss;

    @Option(
            names = {"--tau", "--radius"},
            paramLabel = "T",
            description = "Keep the coefficients' L1 norm at most T (not a quantile).")
    @Nullable
    Double tau;

    @Option(
            names = "--target",
            paramLabel = "NAME|NUMBER",
            description = "The column to fit, counted from 1 (default: the last).")
    @Nullable
    String target;

    @Option(names = "--intercept", description = "Add a constant term, which --tau leaves free.")
    boolean intercept;

    @Option(names = "--rows", paramLabel = "N", description = "Read only the first N data rows.")
    @Nullable
    Integer rows;

    @Option(
            names = "--positive",
            paramLabel = "LABEL[,...]",
            description = "The labels that become +1; all others become -1.")
    List<String> positive = new ArrayList<>();

    @Option(
            names = "--negative",
            paramLabel = "LABEL[,...]",
            description = "Spellings that stay -1, such as 'a' beside --positive A.")
    List<String> negative = new ArrayList<>();

    @Option(names = "--drop", paramLabel = "NAME|NUMBER[,...]", description = "Columns to leave out.")
    List<String> drop = new ArrayList<>();

    @Option(names = "--drop-missing", description = "Leave out the rows with a missing value in a used column.")
    boolean dropMissing;

    @Option(names = "--zero-based", description = "LIBSVM indices start at 0.")
    boolean zeroBased;

    @Option(
            names = "--delimiter",
            paramLabel = "D",
            description = "comma, semicolon, tab, space, any one character, or libsvm (default: from the content).")
    @Nullable
    String delimiter;

    @Option(
            names = "--decimal",
            paramLabel = "dot|comma",
            description = "The decimal mark (default: from the content).")
    @Nullable
    String decimal;

    @Option(
            names = "--header",
            negatable = true,
            description = "Whether the first row holds names (default: from the content).")
    @Nullable
    Boolean header;

    @Option(names = "--skip", paramLabel = "N", description = "Pass over the file's first N lines.")
    int skip;

    @Option(names = "--no-totals", description = "A row that seems to sum up the others is data.")
    boolean noTotals;

    /** Whether any of these flags was given, which is a mistake where there is no file. */
    boolean anyGiven() {
        boolean problem = loss != null || tau != null || target != null || intercept || rows != null;
        boolean dialect = zeroBased || delimiter != null || decimal != null || header != null || skip != 0 || noTotals;
        return problem || dialect || !positive.isEmpty() || !negative.isEmpty() || !drop.isEmpty() || dropMissing;
    }

    /** Reads the file. The caller shows the result's {@code notes()} on standard error. */
    Dataset load(Path file) {
        if (loss == null) {
            throw new BadInput("--loss is missing: give lad for regression or svm for classification");
        }
        if (!loss.equalsIgnoreCase("lad") && !loss.equalsIgnoreCase("svm")) {
            throw new BadInput("--loss must be lad or svm, but is '" + loss + "'");
        }
        Request request = new Request(
                loss.equalsIgnoreCase("svm"), tau, target, intercept, rows, positive, negative, drop, dropMissing);
        Character between = delimiter == null ? null : delimiter(delimiter);
        Character mark = decimal == null ? null : decimal(decimal);
        return Dataset.read(file, request, new Dialect(between, mark, header, skip, zeroBased, noTotals));
    }

    /** What was read, in a few lines: every run shows them, so that a misread file does not pass unseen. */
    String describe(Dataset dataset) {
        StringBuilder text = new StringBuilder(dataset.classes().isEmpty() ? "Least absolute deviations" : "SVM")
                .append(" for " + dataset.target() + ": " + Numbers.count(dataset.rows(), "row"))
                .append(", " + Numbers.count(dataset.names().size(), "feature"))
                .append(tau == null ? "" : ", L1 norm at most " + Numbers.exact(tau))
                .append("\n");
        List<String> leftOut = new ArrayList<>();
        if (!dataset.leftOut().isEmpty()) {
            leftOut.add(Numbers.count(dataset.leftOut().size(), "column") + " (" + listed(dataset.leftOut()) + ")");
        }
        if (dropMissing) {
            leftOut.add(Numbers.count(dataset.incomplete(), "row") + " with a missing value");
        }
        if (dataset.commented() > 0) {
            leftOut.add(Numbers.count(dataset.commented(), "row") + " commented out");
        }
        if (dataset.otherLines() > 0) {
            leftOut.add(Numbers.count(dataset.otherLines(), "line") + " outside the table");
        }
        if (rows != null && rows == dataset.rows() + dataset.incomplete()) {
            leftOut.add("any rows after the first " + rows);
        }
        text.append(leftOut.isEmpty() ? "" : "left out: " + String.join("; ", leftOut) + "\n");
        if (!dataset.classes().isEmpty()) {
            text.append("class +1: " + side(dataset, 1) + "\nclass -1: " + side(dataset, -1) + "\n");
        }
        return text.toString();
    }

    private static String side(Dataset dataset, int sign) {
        List<ClassCount> labels =
                dataset.classes().stream().filter(label -> label.sign() == sign).toList();
        List<String> each = labels.stream()
                .map(label -> "'" + label.label() + "' " + label.rows())
                .toList();
        return Numbers.count(labels.stream().mapToInt(ClassCount::rows).sum(), "row")
                + (labels.isEmpty() ? "" : " (" + listed(each) + ")");
    }

    private static String listed(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(LISTED, items.size())))
                + (items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "");
    }

    private static char delimiter(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "libsvm" -> Dialect.NONE;
            default -> {
                if (name.length() != 1 || "\"#\r\n".contains(name)) {
                    throw new BadInput("--delimiter must be comma, semicolon, tab, space, libsvm or one character"
                            + " other than a quote or #, but is '" + name + "'");
                }
                yield name.charAt(0);
            }
        };
    }

    private static char decimal(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "dot", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new BadInput("--decimal must be dot or comma, but is '" + name + "'");
        };
    }
}
