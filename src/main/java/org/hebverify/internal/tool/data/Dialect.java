package org.hebverify.internal.tool.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hebverify.internal.base.Require;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about how a file is written. Whatever is null is told from the content.
 *
 * @param delimiter between columns, or {@link #NONE} for the LIBSVM format
 * @param decimal the decimal mark
 * @param header whether the table's first row holds names
 * @param skip how many lines to pass over first
 * @param zeroBased whether LIBSVM indices start at 0
 * @param noTotals whether a row that seems to sum up the others is data
 */
public record Dialect(
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable Boolean header,
        int skip,
        boolean zeroBased,
        boolean noTotals) {
    /** The delimiter of a LIBSVM file, which has no columns. */
    public static final char NONE = 0;

    private static final String DELIMITERS = "\t;|,";

    private static final int LINES = 200;
    private static final int LINE_START = 2000;
    private static final int COMPARED_CELLS = 20;

    public Dialect {
        Require.that(skip >= 0, "--skip", "at least 0", skip);
    }

    char delimiterOf(DataFile source) {
        String head = source.head();
        if (delimiter != null) {
            return delimiter;
        }
        if (head.startsWith("sep=") && head.length() > 4 && DELIMITERS.indexOf(head.charAt(4)) >= 0) {
            return head.charAt(4);
        }
        List<String> lines = head.lines()
                .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#"))
                .limit(LINES)
                .map(line -> line.substring(0, Math.min(line.length(), LINE_START)))
                .toList();
        // A label, then index:value. A date or a name before a time of day does not look like this.
        Pattern sparse = Pattern.compile("\\s*('?[-+]?[\\d.]+(, ?\\d+)*([eEdD][-+]?\\d+)?'?|[A-Za-z]\\w*)"
                + "\\s+(qid|-?\\d+):[^\\s:;|,]*(,\\d+)?(\\s*$|\\s*#|\\s+-?\\w+:)");
        // LIBSVM has no header, so what looks like pairs below one are times of day.
        boolean named = lines.size() > 1 && isHeader(lines.get(0), lines.get(1));
        int[] counts = new int[DELIMITERS.length()];
        int pairs = 0;
        int spaced = 0;
        int most = 0;
        for (String line : lines) {
            if (!named && sparse.matcher(line).lookingAt()) {
                pairs++;
                continue;
            }
            int before = Arrays.stream(counts).sum();
            for (int d = 0; d < counts.length; d++) {
                counts[d] += cells(line, DELIMITERS.charAt(d)).size() > 1 ? 1 : 0;
                most = Math.max(most, counts[d]);
            }
            spaced += Arrays.stream(counts).sum() == before && isSpacedRow(line) ? 1 : 0;
        }
        if (spaced > Math.max(most, pairs)) {
            return ' ';
        }
        if (most <= pairs) {
            // A LIBSVM file of such small numbers would use index 1.
            Pattern times = Pattern.compile("\\s*\\S+(?!\\s+1:)(\\s+([01]?\\d|2[0-4]):[0-5]\\d){1,9}\\s*");
            if (pairs > 0 && lines.stream().allMatch(times.asMatchPredicate())) {
                throw source.refuse("the lines may hold times of day or index:value pairs; give --delimiter tab or"
                        + " --delimiter space for a table, or --delimiter libsvm");
            }
            // Bare numbers are LIBSVM rows without features, but under a name they are a column.
            boolean column = pairs == 0 && !lines.isEmpty() && !lines.get(0).contains(":") && hasNoValue(lines.get(0));
            return column ? ',' : NONE;
        }
        List<Character> common = new ArrayList<>();
        for (int d = 0; d < counts.length; d++) {
            if (2 * counts[d] >= most) {
                common.add(DELIMITERS.charAt(d));
            }
        }
        return common.size() == 1 ? common.get(0) : agreed(source, common);
    }

    /** What a delimiter makes of the first lines: how many have the commonest width, and how many cells are no values. */
    private record Reading(char delimiter, long agreeing, long words) {
        static Reading of(List<String> lines, char delimiter) {
            Map<Integer, Long> widths = new HashMap<>();
            long words = 0;
            for (String line : lines) {
                List<String> cells = cells(line, delimiter);
                widths.merge(cells.size(), cells.size() > 1 ? 1L : 0L, Long::sum);
                if (!hasNoValue(line)) {
                    words += cells.stream()
                            .limit(COMPARED_CELLS)
                            .filter(cell -> NumberSyntax.isWord(NumberSyntax.trim(cell.replace("\"", ""))))
                            .count();
                }
            }
            return new Reading(delimiter, Collections.max(widths.values()), words);
        }
    }

    /**
     * Several characters stand in most lines, as with decimal commas or lists in a cell. The delimiter is the one that gives
     * the most lines one width, the header too, and then the one that leaves the fewest cells that are not numbers.
     */
    private static char agreed(DataFile source, List<Character> candidates) {
        List<String> all = source.head()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES)
                .toList();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            boolean mayBeHeader = lines.isEmpty()
                    && i + 1 < all.size()
                    && !all.get(i + 1).startsWith("#")
                    && !hasNoValue(all.get(i + 1));
            if (!all.get(i).startsWith("#") || mayBeHeader || i + 1 == all.size()) {
                lines.add(all.get(i));
            }
        }
        Comparator<Reading> order =
                Comparator.comparingLong(Reading::agreeing).reversed().thenComparingLong(Reading::words);
        List<Reading> readings = candidates.stream()
                .map(each -> Reading.of(lines, each))
                .sorted(order)
                .toList();
        if (order.compare(readings.get(0), readings.get(1)) == 0) {
            throw source.refuse(
                    "the lines can be split at " + name(readings.get(0).delimiter()) + " or at "
                            + name(readings.get(1).delimiter()) + "; say which with --delimiter");
        }
        return readings.get(0).delimiter();
    }

    private static String name(char delimiter) {
        return delimiter == '\t' ? "tabs" : "'" + delimiter + "'";
    }

    private static String[] words(String line) {
        return line.strip().split("[\\s,;|]+");
    }

    private static boolean hasNoValue(String line) {
        return Arrays.stream(words(line)).noneMatch(NumberSyntax::isValue);
    }

    private static boolean isHeader(String line, String next) {
        return !line.contains(":")
                && words(line).length > 1
                && words(line).length >= words(next).length
                && hasNoValue(line);
    }

    /** Several words before any comment, one of them a value. */
    private static boolean isSpacedRow(String line) {
        String row = line.contains("#") ? line.substring(0, line.indexOf('#')) : line;
        return words(row).length > 1 && !hasNoValue(row);
    }

    /** Splits where the character stands outside quotes, and is not just padding after a comma or semicolon. */
    private static List<String> cells(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        char before = 0;
        int start = 0;
        for (int i = line.indexOf(delimiter) < 0 ? line.length() : 0; i < line.length(); i++) {
            char c = line.charAt(i);
            quoted ^= c == '"';
            if (c == delimiter && !quoted && !(c == '\t' && (before == ',' || before == ';'))) {
                cells.add(line.substring(start, i));
                start = i + 1;
            }
            before = c;
        }
        cells.add(line.substring(start));
        return cells;
    }
}
