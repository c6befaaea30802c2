package org.hebverify.internal.data;

import java.util.List;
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
 */
public record Dialect(
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable Boolean header,
        int skip,
        boolean zeroBased) {
    /** The delimiter of a LIBSVM file, which has no columns. */
    public static final char NONE = 0;

    /** A comma comes last, since files with any other delimiter may use it as the decimal mark. */
    private static final String DELIMITERS = "\t;|,";

    private static final int LINES = 200;
    private static final int LINE_START = 2000;

    public Dialect {
        Require.that(skip >= 0, "--skip", "at least 0", skip);
    }

    char delimiterOf(String head) {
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
        Pattern sparse = Pattern.compile("\\s*([-+]?[\\d.]+(,\\d+)*([eE][-+]?\\d+)?|[A-Za-z]\\w*)"
                + "\\s+(qid|-?\\d+):[^\\s:;|]*(\\s*$|\\s*#|\\s+\\w+(:|$))");
        int[] counts = new int[DELIMITERS.length()];
        int pairs = 0;
        int most = 0;
        for (String line : lines) {
            if (sparse.matcher(line).lookingAt()) {
                pairs++;
                continue;
            }
            for (int d = 0; d < counts.length; d++) {
                counts[d] += separates(line, DELIMITERS.charAt(d)) ? 1 : 0;
                most = Math.max(most, counts[d]);
            }
        }
        if (most <= pairs) {
            return NONE;
        }
        int first = 0;
        while (2 * counts[first] < most) {
            first++;
        }
        return DELIMITERS.charAt(first);
    }

    /** Whether the character stands outside quotes, and is not just padding after a comma or semicolon. */
    private static boolean separates(String line, char delimiter) {
        boolean quoted = false;
        char before = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            quoted ^= c == '"';
            if (c == delimiter && !quoted && !(c == '\t' && (before == ',' || before == ';'))) {
                return true;
            }
            before = c;
        }
        return false;
    }
}
