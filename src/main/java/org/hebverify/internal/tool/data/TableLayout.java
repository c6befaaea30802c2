package org.hebverify.internal.tool.data;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the table lies in delimited text: below which titles, in which columns, and under what names. */
final class TableLayout {
    private static final int LISTED = 12;

    /** A record that is not blank, with its cells trimmed. It is {@code quoted} if its first cell is, and some other is not. */
    record Row(long line, List<String> cells, boolean quoted) {
        Row with(List<String> others) {
            return new Row(line, others, quoted);
        }

        List<String> numbers() {
            return cells.stream().filter(NumberSyntax::isNumber).toList();
        }

        /** The row as it would be without a # before it. */
        Row uncommented() {
            List<String> bare = new ArrayList<>(cells);
            bare.set(0, withoutHash(cell(0)));
            return with(bare);
        }

        boolean isComment() {
            return TableLayout.isComment(cell(0)) && !(quoted && extent() > 1);
        }

        /** The number of cells up to the last one that is filled. */
        int extent() {
            int extent = cells.size();
            while (extent > 0 && cells.get(extent - 1).isEmpty()) {
                extent--;
            }
            return extent;
        }

        List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }

        boolean allText() {
            return cells.stream().noneMatch(NumberSyntax::isValue);
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private final DataFile source;
    private final char delimiter;
    private final List<Row> data;
    private final @Nullable Row header;
    private final int width;
    private final int margin;

    TableLayout(DataFile source, List<Row> rows, char delimiter, @Nullable Boolean hasHeader) {
        this.source = source;
        this.delimiter = delimiter;
        int usual = usualWidth(rows);
        int first = 0;
        while (first < rows.size() && isTitle(rows, first, usual, hasHeader)) {
            first++;
        }
        if (first == rows.size()) {
            throw source.refuse("no data rows");
        }
        Row top = rows.get(first);
        boolean named = hasHeader == null ? isHeader(rows, first) : hasHeader;
        if (named && !top.allText() && first > 0 && isCommentedHeader(rows.get(first - 1), usual)) {
            throw source.refuse(
                    top.line(),
                    "the names may be on this line or in the comment above it; give --skip "
                            + source.line(top.line() - 1) + " for this line, or leave out --header for the comment");
        }
        data = rows.subList(named ? first + 1 : first, rows.size());
        if (data.isEmpty()) {
            throw source.refuse(top.line(), "no data rows below this header");
        }
        header = named ? top : headerAbove(rows.subList(0, first), usual, hasHeader);
        if (first > (named || header == null ? 0 : 1) && !rows.get(0).cell(0).startsWith("sep=")) {
            source.note("skipped the title above line " + source.line(header == null ? top.line() : header.line()));
        }
        width = header == null
                ? usual
                : Math.max(header.extent(), Math.min(usual, header.cells().size()));
        int blank = 0;
        while (blank < width - 1 && isBlank(blank)) {
            blank++;
        }
        margin = blank;
    }

    /** The extent of the rows that have the commonest number of cells; rows with numbers count far more. */
    private static int usualWidth(List<Row> rows) {
        Map<Integer, Integer> votes = new HashMap<>();
        int size = 0;
        for (Row row : rows) {
            int vote = row.allText() || row.isComment() ? 1 : rows.size();
            if (votes.merge(row.cells().size(), vote, Integer::sum) > votes.getOrDefault(size, 0)) {
                size = row.cells().size();
            }
        }
        int width = 0;
        for (Row row : rows) {
            width = row.cells().size() == size ? Math.max(width, row.extent()) : width;
        }
        return width;
    }

    /** A lone # may name a column, and #N/A or #17 may be a value. */
    static boolean isComment(String firstCell) {
        return firstCell.startsWith("# ") || firstCell.startsWith("##");
    }

    private static String withoutHash(String cell) {
        return cell.startsWith("#") ? cell.replaceFirst("^#+ *(?=[^# ])", "") : cell;
    }

    private static boolean isCommentedHeader(Row row, int width) {
        return row.isComment() && row.extent() == width && row.uncommented().allText();
    }

    private static boolean isTitle(List<Row> rows, int index, int width, @Nullable Boolean hasHeader) {
        Row row = rows.get(index);
        List<String> filled = row.filled();
        if (NumberSyntax.isValue(filled.get(0))) {
            return false;
        }
        if (row.isComment() || (filled.size() == 1 && width > 1)) {
            return true;
        }
        if (row.extent() < width && row.allText()) {
            return true;
        }
        // Anything else, such as "Year,2024", is a title only if a header follows it.
        for (int next = index + 1; next < rows.size() && !Boolean.FALSE.equals(hasHeader); next++) {
            Row later = rows.get(next);
            if (later.allText() && later.extent() == width && later.filled().size() > 1) {
                boolean gap = later.line() - row.line() > next - index;
                if (row.extent() != width) {
                    return true;
                }
                Row below = rows.get(Math.min(next + 1, rows.size() - 1));
                return gap
                        && next - index < LISTED
                        && next + 1 < rows.size()
                        && rows.subList(index, next).stream().noneMatch(above -> isLike(above, below));
            }
            if (NumberSyntax.isValue(later.filled().get(0))) {
                break;
            }
        }
        return false;
    }

    /** Whether a row has a value wherever a row of data has one, and so is no title. */
    private static boolean isLike(Row row, Row data) {
        return !row.allText()
                && IntStream.range(0, data.extent())
                        .allMatch(j -> !NumberSyntax.isValue(data.cell(j)) || NumberSyntax.isValue(row.cell(j)));
    }

    private boolean isHeader(List<Row> rows, int index) {
        Row row = rows.get(index);
        // pandas numbers columns that have no names, and gives its index none.
        if (row.allText() || (row.cell(0).isEmpty() && counted(row) > 1)) {
            return true;
        }
        Row next = rows.get(Math.min(index + 1, rows.size() - 1));
        for (int j = 0; j < row.extent(); j++) {
            String cell = row.cell(j);
            if (!cell.isEmpty() && !NumberSyntax.isValue(cell) && NumberSyntax.isNumber(next.cell(j))) {
                throw source.refuse(
                        row.line(),
                        Integer.toString(j + 1),
                        DataFile.quote(cell)
                                + " is not a number, yet the line has values; give --header if it holds names");
            }
        }
        boolean years = holdsYears(row)
                && 2
                                * rows.stream()
                                        .skip(index + 1L)
                                        .filter(TableLayout::holdsYears)
                                        .count()
                        < rows.size() - index - 1;
        boolean numbered = counted(row) > 2 || (counted(row) == 2 && row.extent() == 2);
        if (years || numbered || standsApart(row, rows.subList(index + 1, rows.size()))) {
            throw source.refuse(
                    row.line(),
                    "this line looks "
                            + (years ? "like years" : numbered ? "like column numbers" : "unlike all the rows below")
                            + "; give --header if it holds names, or --no-header if it is data");
        }
        return false;
    }

    /** Whether the row's numbers are in order, as wavelengths or doses are, and each is unlike the rest of its column. */
    private static boolean standsApart(Row row, List<Row> below) {
        double[] numbers =
                row.numbers().stream().mapToDouble(TableLayout::value).toArray();
        boolean rises = IntStream.range(1, numbers.length).allMatch(j -> numbers[j - 1] < numbers[j]);
        boolean falls = IntStream.range(1, numbers.length).allMatch(j -> numbers[j - 1] > numbers[j]);
        return ((rises && numbers.length > 1) || (falls && numbers.length > 2))
                && IntStream.range(0, row.extent())
                        .filter(j -> NumberSyntax.isNumber(row.cell(j)))
                        .allMatch(j -> isUnlike(
                                row.cell(j),
                                below.stream()
                                        .map(other -> other.cell(j))
                                        .filter(NumberSyntax::isNumber)
                                        .toList()));
    }

    /** Ten times the others' range away from them, or the one whole number among decimals, and above them all. */
    private static boolean isUnlike(String cell, List<String> others) {
        DoubleSummaryStatistics rest =
                others.stream().mapToDouble(TableLayout::value).summaryStatistics();
        double range = rest.getMax() - rest.getMin();
        double above = value(cell) - rest.getMax();
        boolean onlyWhole = cell.matches("\\d+") && others.stream().noneMatch(other -> other.matches("-?\\d+"));
        return others.size() > 3
                && range > 0
                && (Math.max(above, rest.getMin() - value(cell)) > 10 * range || (onlyWhole && above > 0));
    }

    private static double value(String number) {
        return NumberSyntax.parse(number, NumberSyntax.markOf(number) == ',' ? ',' : '.');
    }

    private static boolean holdsYears(Row row) {
        List<String> numbers = row.numbers();
        return !numbers.isEmpty()
                && row.filled().size() > 1
                && numbers.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d"));
    }

    /** How many numbers the row has, if they are 0, 1, 2 and so on; else 0. */
    private static int counted(Row row) {
        List<String> numbers = row.numbers();
        boolean counts =
                IntStream.range(0, numbers.size()).allMatch(j -> numbers.get(j).equals(Integer.toString(j)));
        return counts ? numbers.size() : 0;
    }

    /** The first cells of a column, but for those of comments. */
    private List<String> column(int column) {
        return data.stream()
                .filter(row -> !row.isComment())
                .map(row -> row.cell(column))
                .toList();
    }

    /** R's row names are quoted, or words that all differ, or 1 to n. A comma in 1,200 would make a cell too many as well. */
    private boolean startsWithRowNames() {
        List<String> names = column(0);
        boolean words = names.stream().noneMatch(NumberSyntax::isValue)
                && Set.copyOf(names).size() == names.size();
        boolean counts = names.size() > 1
                && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(Integer.toString(i + 1)));
        Pattern thousands = Pattern.compile(",-?[1-9]\\d{0,2},\\d{3}(?!\\d)");
        boolean split = delimiter == ','
                && data.stream()
                        .allMatch(row ->
                                thousands.matcher(String.join(",", row.cells())).find());
        return data.get(0).quoted() || ((words || counts) && !split);
    }

    /** Whether a column without a name holds no measurements: it has words, or is quoted, or counts upwards as an index does. */
    boolean holdsRowNames(int column) {
        List<String> names = column(column);
        return (column == 0 && data.get(0).quoted())
                || names.stream().anyMatch(NumberSyntax::isWord)
                || (names.stream().allMatch(name -> name.matches("\\d{1,18}"))
                        && IntStream.range(1, names.size())
                                .allMatch(i -> Long.parseLong(names.get(i - 1)) < Long.parseLong(names.get(i))));
    }

    /** The first cells of the first rows that do not start with #. */
    List<String> plainStarts() {
        return column(0).stream().filter(cell -> !cell.startsWith("#")).toList();
    }

    /**
     * NumPy writes the names in a comment, and R's write.table none for the row names. Other text just above the data is a
     * header with too few names.
     */
    private @Nullable Row headerAbove(List<Row> titles, int usual, @Nullable Boolean hasHeader) {
        if (titles.isEmpty() || hasHeader != null) {
            return null;
        }
        Row last = titles.get(titles.size() - 1);
        if (last.isComment()) {
            // In "# of rooms" the # is part of the name. Either way, the column is found with or without it.
            Row names = last.uncommented().cell(0).contains(" ") ? last : last.uncommented();
            return isCommentedHeader(last, usual) ? names : null;
        }
        if (delimiter == ','
                && last.cells().size() == 1
                && last.line() + 1 == data.get(0).line()
                && data.stream().allMatch(row -> String.join(",", row.cells()).matches("[-+]?\\d+,\\d+"))) {
            throw source.refuse(
                    last.line(),
                    "this line may be a title, or name one column with decimal commas;"
                            + " give --no-header for a title, or --delimiter semicolon for one column");
        }
        if (last.filled().size() > 1 && last.line() + 1 == data.get(0).line()) {
            if (last.extent() == usual - 1 && startsWithRowNames()) {
                List<String> names = new ArrayList<>(last.cells());
                names.add(0, "");
                return last.with(names);
            }
            throw source.refuse(
                    data.get(0).line(),
                    Integer.toString(last.extent() + 1),
                    "this row has " + usual + " columns, but the header above it names " + last.extent()
                            + "; if that line is a title, give --no-header"
                            + (last.extent() == usual - 1 ? ", and if column 1 holds row names, --drop 1 too" : ""));
        }
        return null;
    }

    /** Whether a column has no name, and no value in the first rows. */
    boolean isBlank(int column) {
        return given(column).isEmpty()
                && data.stream().allMatch(row -> row.cell(column).isEmpty());
    }

    /** The first rows of data. */
    List<Row> data() {
        return data;
    }

    /** The number of columns, the margin's too. */
    int width() {
        return width;
    }

    /** The number of empty columns to the left of the table. */
    int margin() {
        return margin;
    }

    /**
     * The number of first columns that hold row names. R and pandas write them without a name, and readr and pandas make one
     * up when they read such a file.
     */
    int rowNames() {
        int count = margin == 0 && given(0).isEmpty() && !given(1).isEmpty() ? 1 : 0;
        while (count < width && given(count).matches("Unnamed: 0(\\.\\d+)*|\\.\\.\\.1")) {
            count++;
        }
        return count;
    }

    boolean hasHeader() {
        return header != null;
    }

    /** The line of the header, or 0. */
    long headerLine() {
        return header == null ? 0 : header.line();
    }

    boolean hasName(String name) {
        return IntStream.range(margin, width).anyMatch(j -> loosely(given(j)).equals(loosely(name)));
    }

    private static String loosely(String name) {
        return Labels.fold(NumberSyntax.unquote(withoutHash(NumberSyntax.trim(name))));
    }

    private String given(int column) {
        return header == null ? "" : DataFile.printable(NumberSyntax.unquote(header.cell(column)));
    }

    String name(int column) {
        return given(column).isEmpty() ? "column " + (column + 1) : given(column);
    }

    /** A column's number and name, for messages. */
    String place(int column) {
        return (column + 1) + (given(column).isEmpty() ? "" : " (" + DataFile.quote(given(column)) + ")");
    }

    /** The column with this name, or else with this name in another case, or else with this one-based number. */
    int find(String flag, String wanted) {
        String name = NumberSyntax.trim(wanted);
        List<Integer> exact = new ArrayList<>();
        List<Integer> loose = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int j = margin; j < width && header != null; j++) {
            names.add(DataFile.quote(given(j)));
            if (loosely(given(j)).equals(loosely(name))) {
                (given(j).equals(name) ? exact : loose).add(j);
            }
        }
        List<Integer> found = exact.isEmpty() ? loose : exact;
        if (found.size() > 1) {
            throw source.refuse(flag + ": columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1)
                    + " are both named " + DataFile.quote(name) + "; give a number");
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (name.matches("\\d{1,9}") && Integer.parseInt(name) > margin && Integer.parseInt(name) <= width) {
            return Integer.parseInt(name) - 1;
        }
        String known = header == null
                ? "have no names"
                : names.stream()
                        .limit(LISTED)
                        .collect(Collectors.joining(", ", "are named ", names.size() > LISTED ? " and so on" : ""));
        throw source.refuse(flag + ": there is no column " + DataFile.quote(name) + "; the columns are numbered "
                + (margin + 1) + " to " + width + " and " + known);
    }
}
