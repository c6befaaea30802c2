package org.hebverify.internal.tool.data;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads lines of the form {@code label index:value index:value … # comment}. */
final class LibsvmReader {
    private static final int LONGEST_TOKEN = 1000;
    private static final int LONGEST_LINE = 1 << 29;

    private final DataFile source;
    private final Request request;
    private final RowStore table;
    private final int base;
    private final int widest;
    private final char mark;
    private final int[] dropped;

    /** The current line, up to {@link #filled}. */
    private char[] buffer = new char[0];

    private int position;
    private int filled;
    /** The current token runs from here to {@link #position}. */
    private int token;

    private long line;
    /** The pairs of the current row, with their indices counted from 0. */
    private int[] places = new int[16];

    private double[] values = new double[16];
    private int pairs;
    /** The highest index so far, counted from 1. */
    private int highest;

    LibsvmReader(DataFile source, Request request, Dialect dialect, RowStore table) {
        this.source = source;
        this.request = request;
        this.table = table;
        boolean declared = source.head().contains("# Column indices are zero-based");
        if (declared && !dialect.zeroBased()) {
            source.note("indices start at 0, as scikit-learn's comment says");
        }
        base = dialect.zeroBased() || declared ? 0 : 1;
        widest = request.tau() == null ? RowStore.MAX_COLUMNS : RowStore.MAX_SPARSE_COLUMNS;
        mark = Objects.requireNonNullElse(dialect.decimal(), '.');
        TreeSet<Integer> drop = new TreeSet<>();
        for (String index : Request.items(request.drop(), whole -> false)) {
            if (!index.matches("\\d{1,9}") || Integer.parseInt(index) < base) {
                throw source.refuse("--drop: a LIBSVM file's features have indices from " + base + ", not "
                        + DataFile.quote(index));
            }
            drop.add(Integer.parseInt(index) - base);
        }
        dropped = drop.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Puts what stands before a line's first # in {@link #buffer}, and gives the comment. No line becomes a string, for speed. */
    private final class Line extends AbstractBaseCsvCallbackHandler<String> {
        private String comment = "";

        @Override
        protected void handleBegin(long number) {
            line = number;
            position = 0;
            filled = 0;
            comment = "";
        }

        @Override
        protected void handleField(int field, char[] text, int offset, int length, boolean quoted) {
            if (field == 0) {
                buffer = length > buffer.length ? new char[length] : buffer;
                System.arraycopy(text, offset, buffer, 0, length);
                filled = length;
            } else if (comment.isEmpty()) {
                comment = new String(text, offset, length);
            }
        }

        @Override
        protected String buildRecord() {
            return comment;
        }
    }

    Dataset read() {
        // The format has no quotes, so a character that is not in any text stands for them.
        var lines = CsvReader.builder()
                .fieldSeparator('#')
                .commentCharacter('\ufffe')
                .quoteCharacter('\uffff')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(LONGEST_LINE)
                .build(new Line(), source)
                .iterator();
        try {
            while (table.wantsMore() && lines.hasNext()) {
                String comment = lines.next();
                if (nextToken()) {
                    readRow();
                } else {
                    table.skipLine(comment.contains(":") && comment.matches("\\s*\\S+\\s+(qid|\\d+):\\S.*"));
                }
            }
        } catch (CsvParseException e) {
            throw source.refuse(line, "this line is not text, or is longer than " + (LONGEST_LINE >> 20) + " MB");
        }
        table.checkRows();
        if (request.target() != null) {
            throw source.refuse("--target does not apply to a LIBSVM file, whose target starts each line");
        }
        if (dropped.length > 0 && dropped[dropped.length - 1] >= highest) {
            throw source.refuse("--drop: there is no index " + (dropped[dropped.length - 1] + base)
                    + "; the highest is " + (highest - 1 + base));
        }
        int[] used = IntStream.range(0, highest)
                .filter(j -> Arrays.binarySearch(dropped, j) < 0)
                .toArray();
        return table.finish(names(used), "label", names(dropped));
    }

    /** Made as they are asked for, since there may be millions. */
    private List<String> names(int[] columns) {
        return new AbstractList<>() {
            @Override
            public String get(int k) {
                return Integer.toString(columns[k] + base);
            }

            @Override
            public int size() {
                return columns.length;
            }
        };
    }

    private void readRow() {
        double target = NumberSyntax.plain(buffer, token, position, mark);
        String label = Double.isNaN(target) ? label() : request.positive().isEmpty() ? "" : text(token);
        if (Double.isNaN(target) && NumberSyntax.isNumber(label)) {
            target = NumberSyntax.parse(label, mark);
        }
        watchRounding(RoundedCells.TARGET, 0, token, target);
        pairs = 0;
        boolean goesOn = true;
        while (goesOn && nextToken()) {
            goesOn = readPair();
        }
        int[] columns = Arrays.copyOf(places, pairs);
        refuseRepeats(columns);
        if (table.endRow()) {
            table.add(line, columns, Arrays.copyOf(values, pairs), highest, label, target);
        }
    }

    /** Pairs may come in any order, but which of two values for one index is meant, no one can tell. */
    private void refuseRepeats(int[] columns) {
        int ascending = 1;
        while (ascending < columns.length && columns[ascending - 1] < columns[ascending]) {
            ascending++;
        }
        if (ascending >= columns.length) {
            return;
        }
        int[] sorted = columns.clone();
        Arrays.sort(sorted);
        for (int k = 1; k < sorted.length; k++) {
            if (sorted[k] == sorted[k - 1]) {
                int index = sorted[k];
                for (int gone : dropped) {
                    index += gone <= index ? 1 : 0;
                }
                table.reject(line, "", "index " + (index + base) + " comes twice");
            }
        }
    }

    /** A label that is not a plain number. */
    private String label() {
        String label = NumberSyntax.trim(text(token));
        boolean className = !request.positive().isEmpty() && table.isClassName(label);
        if (label.contains(":")) {
            reject("stands where the label should");
        } else if (label.contains(",")) {
            reject("is not a LIBSVM label: a line has one label, and a decimal comma needs --decimal comma");
        } else if (!className && Double.isNaN(NumberSyntax.parse(label, mark))) {
            table.rejectCell(
                    line,
                    "",
                    label,
                    "in the label, " + NumberSyntax.fault(label, mark)
                            + (request.svm() && !NumberSyntax.isValue(label) ? "; text labels need --positive" : "")
                            + " (the file is read as LIBSVM; see --delimiter)");
        }
        return label;
    }

    /** Stores one index:value. Returns false if the rest of the line is not worth reading. */
    private boolean readPair() {
        int colon = token;
        long index = 0;
        while (colon < position && buffer[colon] >= '0' && buffer[colon] <= '9') {
            index = Math.min(10 * index + (buffer[colon++] - '0'), Integer.MAX_VALUE);
        }
        int place = (int) index - base;
        if (colon == token || colon == position || buffer[colon] != ':') {
            return (pairs == 0 && text(token).matches("qid:-?\\d+")) || reject(notAPair());
        }
        if (place < 0) {
            return reject("has index 0, but indices start at 1; give --zero-based if this file's start at 0");
        }
        if (place >= widest) {
            return reject("has an index beyond the limit of " + widest + " columns"
                    + (request.tau() == null ? ", which under --tau is " + RowStore.MAX_SPARSE_COLUMNS : ""));
        }
        highest = Math.max(highest, place + 1);
        int droppedBelow = -1 - Arrays.binarySearch(dropped, place);
        if (droppedBelow < 0) {
            return true;
        }
        if (pairs == values.length) {
            places = Arrays.copyOf(places, 2 * pairs);
            values = Arrays.copyOf(values, 2 * pairs);
        }
        double value = NumberSyntax.plain(buffer, colon + 1, position, mark);
        places[pairs] = place - droppedBelow;
        values[pairs++] = Double.isNaN(value) ? unusual(text(colon + 1), index) : value;
        watchRounding(place - droppedBelow, index, colon + 1, values[pairs - 1]);
        return pairs <= widest;
    }

    private void watchRounding(int feature, long index, int from, double value) {
        if (RoundedCells.mayBeRounded(value)) {
            table.rounded()
                    .watch(
                            feature,
                            line,
                            feature == RoundedCells.TARGET ? "" : Long.toString(index),
                            text(from),
                            mark,
                            value);
        }
    }

    private String notAPair() {
        if (text(token).contains(":")) {
            return "does not start with an index, a whole number from " + base;
        }
        return table.met() == 0 && pairs == 0 && text(token).matches("\\d+")
                ? "is not index:value; if this line holds the counts of rows and columns, give --skip "
                        + source.line(line)
                : "is not index:value; for columns between spaces, give --delimiter space";
    }

    private double unusual(String text, long index) {
        double value =
                text.contains(",") || (text.contains(".") && mark == ',') ? Double.NaN : NumberSyntax.parse(text, mark);
        if (Double.isNaN(value)) {
            table.rejectCell(
                    line,
                    Long.toString(index),
                    text,
                    "in " + DataFile.quote(text(token)) + ", " + NumberSyntax.fault(text, mark));
        }
        return value;
    }

    /** Notes the current token's fault, and returns false. */
    private boolean reject(String cause) {
        table.reject(line, "", DataFile.quote(text(token)) + " " + cause);
        return false;
    }

    private String text(int from) {
        return new String(buffer, from, position - from);
    }

    /** Moves to the next token of this line; false at its end. */
    private boolean nextToken() {
        while (position < filled && isSpace(buffer[position])) {
            position++;
        }
        token = position;
        int end = position;
        while (end < filled && ((buffer[end] > ' ' && buffer[end] < 128) || !isSpace(buffer[end]))) {
            end++;
        }
        position = end;
        if (end - token > LONGEST_TOKEN) {
            throw source.refuse(line, DataFile.quote(text(token)) + " is too long for a label or an index:value");
        }
        return end > token;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\u00a0' || c == '\ufeff' || c == '\f' || c == 0x1a;
    }
}
