package org.hebverify.internal.tool.data;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.tool.data.Dataset.ClassCount;
import org.hebverify.internal.tool.data.TableLayout.Row;

/** Reads columns of text. The first rows settle the layout, and every row is then held to it. */
final class DelimitedReader {
    private static final int SAMPLE_ROWS = 200;
    private static final String BAD_QUOTES =
            "a quote is not closed, or text follows the closing quote, or the cell is over 16 MB";

    private final DataFile source;
    private final Request request;
    private final RowStore table;
    private final char delimiter;
    private final boolean paddedQuotes;
    private final Dialect dialect;
    private final Cells cells = new Cells(false);
    private final TableLayout layout;
    private final int target;
    private final int[] features;
    private final int[] leftOut;
    private final int[] blank;
    private final boolean allStartWithHash;
    private final boolean startsWithText;
    private final DecimalMark decimal;
    private final Totals totals;

    /** The current row's numbers, in all columns. */
    private double[] numbers;

    DelimitedReader(DataFile source, Request request, Dialect dialect, RowStore table, char delimiter) {
        if (dialect.zeroBased()) {
            throw source.refuse("--zero-based is for LIBSVM files, and this is delimited text");
        }
        this.source = source;
        this.request = request;
        this.table = table;
        this.delimiter = delimiter;
        String head = source.head();
        paddedQuotes = delimiter != ' ' && (head.contains(" \"") || head.contains("\" "));
        layout = new TableLayout(source, sample(head), delimiter, dialect.header());
        if (layout.width() > RowStore.MAX_COLUMNS + 1) {
            throw source.refuse(layout.width() + " columns are beyond the limit of " + RowStore.MAX_COLUMNS);
        }
        boolean[] unused = new boolean[layout.width()];
        for (String column : Request.items(request.drop(), layout::hasName)) {
            unused[layout.find("--drop", column)] = true;
        }
        target = request.target() == null ? lastUsed(unused) : layout.find("--target", request.target());
        if (unused[target]) {
            throw source.refuse("column " + layout.place(target) + " is the target, so --drop cannot take it");
        }
        unused[target] = true;
        for (int j = 0; j < layout.rowNames(); j++) {
            if (!unused[j]) {
                if (!layout.holdsRowNames(j)) {
                    throw source.refuse(
                            layout.headerLine(),
                            layout.place(j),
                            "this column has no name of its own, and its numbers may be row names or data; give --drop "
                                    + (j + 1) + " for row names, or name the column");
                }
                source.note("column " + layout.place(j) + " holds row names, and is left out");
                unused[j] = true;
            }
        }
        blank = IntStream.range(0, unused.length)
                .filter(j -> !unused[j] && isSpacer(j))
                .toArray();
        features = IntStream.range(layout.margin(), unused.length)
                .filter(j -> !unused[j] && !isSpacer(j))
                .toArray();
        this.dialect = dialect;
        leftOut = IntStream.range(layout.margin(), unused.length)
                .filter(j -> unused[j] && j != target)
                .toArray();
        int[] used =
                IntStream.concat(IntStream.of(features), IntStream.of(target)).toArray();
        decimal = new DecimalMark(source, layout, cells, delimiter, used, dialect.decimal());
        List<String> starts = layout.plainStarts();
        allStartWithHash = starts.isEmpty();
        boolean numeric = (features.length > 0 && features[0] == 0) || (target == 0 && !request.svm());
        startsWithText = !numeric && (allStartWithHash || starts.stream().anyMatch(NumberSyntax::isWord));
        totals = new Totals(source, layout.width());
        numbers = new double[layout.width()];
        if (!request.positive().isEmpty()) {
            cells.keepText(target);
        }
    }

    /** An empty column to the left of the table, or one that the header too leaves empty. */
    private boolean isSpacer(int column) {
        return column < layout.margin() || (layout.hasHeader() && layout.isBlank(column));
    }

    private int lastUsed(boolean[] unused) {
        int last = unused.length - 1;
        while (last > layout.margin() && (unused[last] || isSpacer(last))) {
            last--;
        }
        return last;
    }

    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(paddedQuotes);
    }

    private Iterator<Cells> records(Cells handler, Reader text) {
        return parser().commentStrategy(CommentStrategy.READ)
                .skipEmptyLines(false)
                .build(handler, delimiter == ' ' ? new SingleSpaces(text) : text)
                .iterator();
    }

    private Cells next(Iterator<Cells> records) {
        Cells record = records.next();
        if (!record.comment().isEmpty()) {
            record.set(split(record.comment()));
        }
        return record;
    }

    /**
     * A line that starts with # may be a comment, a header or a row. It is split by itself, so that a stray quote in it
     * cannot swallow the lines below.
     */
    private List<String> split(String line) {
        List<String> parts;
        try {
            parts = new ArrayList<>(
                    parser().build(new Cells(true), line).iterator().next().texts());
        } catch (CsvParseException e) {
            return List.of(line);
        }
        if (delimiter == ' ' && parts.size() > 1 && parts.get(0).matches("#+")) {
            String hashes = parts.remove(0);
            parts.set(0, hashes + " " + parts.get(0));
        }
        return parts;
    }

    private List<Row> sample(String head) {
        List<Row> rows = new ArrayList<>();
        Cells record = new Cells(true);
        try {
            for (var records = records(record, new StringReader(head));
                    rows.size() < SAMPLE_ROWS && records.hasNext(); ) {
                if (next(records).extent() > 0) {
                    rows.add(new Row(record.line(), record.texts(), record.startsWithQuotedName()));
                }
            }
        } catch (CsvParseException e) {
            // The head may end inside quotes. A real fault below the first data is met again in the full reading.
            if (rows.stream().allMatch(Row::allText)) {
                throw source.refuse(record.line(), Integer.toString(record.count() + 1), BAD_QUOTES);
            }
        }
        return rows;
    }

    Dataset read() {
        long first = layout.data().get(0).line();
        try {
            for (var records = records(cells, source); table.wantsMore() && records.hasNext(); ) {
                if (next(records).line() == layout.headerLine()) {
                    continue;
                }
                if (cells.extent() > 0 && cells.line() > layout.headerLine() && isComment()) {
                    skipComment();
                } else if (cells.extent() > 0 && cells.line() >= first) {
                    addRow();
                } else {
                    table.skipLine(false);
                }
            }
        } catch (CsvParseException e) {
            table.reject(cells.line(), Integer.toString(cells.count() + 1), BAD_QUOTES);
        }
        table.checkRows();
        decimal.check();
        totals.check(request.rows() != null && request.rows() == table.met());
        Dataset data = table.finish(names(features), layout.name(target), names(leftOut));
        refuseHeaderAsClass(data.classes());
        return data;
    }

    private List<String> names(int[] columns) {
        return IntStream.of(columns).mapToObj(layout::name).toList();
    }

    /** A header such as "0,1,label" reads as a row, but its class has no other. */
    private void refuseHeaderAsClass(List<ClassCount> classes) {
        if (dialect.header() == null && !layout.hasHeader() && classes.size() > 2) {
            ClassCount first = classes.get(0);
            if (first.rows() == 1 && first.sign() < 0 && !NumberSyntax.isValue(first.label())) {
                throw source.refuse(
                        layout.data().get(0).line(),
                        "no other row has the label " + DataFile.quote(first.label())
                                + "; give --header if this line holds names, or --no-header if it is data");
            }
        }
    }

    /** A line that starts with # is a comment, unless that cell is quoted, a spreadsheet's error, or like all others: #1, #2. */
    private boolean isComment() {
        String first = cells.text(0);
        if (!first.startsWith("#") || NumberSyntax.isMissing(first) || (cells.firstQuoted() && cells.extent() > 1)) {
            return false;
        }
        return TableLayout.isComment(first) || cells.extent() == 1 || !allStartWithHash;
    }

    /** A comment may be a row that was taken out. Where the first column holds text, it may also be a row named "# 4". */
    private void skipComment() {
        boolean hasNumber = NumberSyntax.isNumber(cells.text(0).replaceFirst("^#+ *", ""));
        for (int j = 0; j < cells.count(); j++) {
            hasNumber |= !Double.isNaN(cells.number(j)) || NumberSyntax.isNumber(cells.text(j));
            if (cells.text(j).lines().count() > 1) {
                table.reject(
                        cells.line(), "", "a quote in this comment takes in the lines below; start it with # itself");
            }
        }
        boolean row = hasNumber
                && cells.count() >= layout.width()
                && cells.extent() <= layout.width()
                && cells.extent() >= Math.min(2, layout.width());
        if (row && startsWithText) {
            throw source.refuse(
                    cells.line(),
                    layout.place(0),
                    DataFile.quote(cells.text(0))
                            + " may start a comment or a row; put the cell in double quotes if it is data, or delete the line");
        }
        table.skipLine(row);
    }

    private void addRow() {
        int width = layout.width();
        if (cells.count() < width || cells.extent() > width) {
            int found = cells.count() < width ? cells.count() : cells.extent();
            table.reject(
                    cells.line(),
                    layout.place(Math.min(found, width)),
                    "this row has " + Numbers.count(found, "column") + ", but the table has " + width);
            table.endRow();
            return;
        }
        for (int j : blank) {
            if (!Double.isNaN(cells.number(j)) || !cells.text(j).isEmpty()) {
                throw source.refuse(
                        cells.line(), layout.place(j), "a value in a column that the first rows leave empty");
            }
        }
        decimal.watchRow();
        double[] row = table.newRow(features.length);
        for (int k = 0; k < features.length; k++) {
            double number = cells.number(features[k]);
            row[k] = Double.isNaN(number) ? unusual(features[k]) : number;
            numbers[features[k]] = row[k];
            watchRounding(k, features[k], row[k]);
        }
        String label = cells.text(target);
        double number = cells.number(target);
        if (Double.isNaN(number) && !table.isClassName(label)) {
            number = unusual(target);
        }
        watchRounding(RoundedCells.TARGET, target, number);
        numbers[target] = request.svm() ? Double.NaN : number;
        if (table.endRow()) {
            table.add(cells.line(), row, label, number);
        }
        if (!dialect.noTotals()) {
            watchTotals();
        }
    }

    private void watchRounding(int feature, int column, double value) {
        if (RoundedCells.mayBeRounded(value)) {
            table.rounded()
                    .watch(feature, cells.line(), layout.place(column), cells.largeNumber(column), cells.mark(), value);
        }
    }

    private void watchTotals() {
        String name = "";
        for (int j : leftOut) {
            numbers[j] = cells.number(j);
            name = name.isEmpty() ? cells.text(j) : name;
        }
        numbers = totals.add(cells.line(), name, numbers);
    }

    /** The value of a cell that is not a plain number. */
    private double unusual(int column) {
        String text = cells.text(column);
        double number = decimal.parse(column);
        if (Double.isNaN(number)) {
            boolean word = NumberSyntax.isWord(text);
            String hint = column == target ? "; --target picks another column" : "; --drop leaves a column out";
            boolean spaced = text.contains(" ") && Stream.of(text.split(" +")).allMatch(NumberSyntax::isValue);
            hint = spaced ? "; for columns between spaces, give --delimiter space" : hint;
            hint = text.equals(layout.name(column))
                    ? "; this is a second header, and --rows or --skip picks one table"
                    : hint;
            table.rejectCell(
                    cells.line(),
                    layout.place(column),
                    text,
                    NumberSyntax.fault(text, cells.mark()) + (word ? hint : ""));
            return number;
        }
        if (delimiter == ',' && dialect.delimiter() == null && text.contains(" ")) {
            table.reject(
                    cells.line(),
                    layout.place(column),
                    DataFile.quote(text) + " may be one number or two; give --delimiter comma or --delimiter space");
        }
        return number;
    }
}
