package org.hebverify.internal.tool.data;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads numbers as people write them. Whatever is not a finite number gives NaN, and {@link #fault} says why. */
final class NumberSyntax {
    /** The mark of a file that has not yet shown which it uses. */
    static final char UNKNOWN = 0;

    /** A number without a dot. */
    static final int WHOLE = 1;

    /** A number like 1.500, whose dot could separate thousands. */
    static final int THREE_PLACES = 2;

    /** A number whose dot can only be a decimal mark. */
    static final int OTHER_PLACES = 4;

    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "#nv", "#n/d", "<na>", "nan", "-nan", "null", "none", "?", "-", ".", "\\n");
    private static final Set<String> INFINITE = Set.of("inf", "+inf", "-inf", "infinity", "+infinity", "-infinity");
    private static final String SPACES = "\u00a0\u202f\u2009";
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private NumberSyntax() {}

    /** Sign, digits, mark, digits, exponent, and nothing else: no hexadecimal, suffix or name, as Java would allow. */
    static double plain(char[] text, int from, int to, char mark) {
        if (from == to) {
            return Double.NaN;
        }
        boolean negative = text[from] == '-';
        int start = negative || text[from] == '+' ? from + 1 : from;
        long digits = 0;
        int point = -1;
        int i = start;
        for (; i < to; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == mark && point < 0 && mark != UNKNOWN) {
                point = i;
            } else {
                break;
            }
        }
        int count = i - start - (point < 0 ? 0 : 1);
        if (count == 0) {
            return Double.NaN;
        }
        if (i == to && count <= EXACT_DIGITS) {
            // Both operands are exact, so the quotient is correctly rounded.
            double value = digits / POWERS[point < 0 ? 0 : to - point - 1];
            return negative ? -value : value;
        }
        if (i < to && !isExponent(text, i, to)) {
            return Double.NaN;
        }
        double value = (point >= 0 && mark == ',') || (i < to && (text[i] == 'd' || text[i] == 'D'))
                ? JavaDoubleParser.parseDouble(new String(text, from, to - from)
                        .replace(',', '.')
                        .replace('d', 'e')
                        .replace('D', 'e'))
                : JavaDoubleParser.parseDouble(text, from, to - from);
        boolean lost = !Double.isFinite(value) || (value == 0 && digits != 0);
        return lost ? Double.NaN : value;
    }

    /** Fortran writes a D for the E. */
    private static boolean isExponent(char[] text, int from, int to) {
        int start = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        int i = start;
        while (i < to && text[i] >= '0' && text[i] <= '9') {
            i++;
        }
        return "eEdD".indexOf(text[from]) >= 0 && i == to && i > start;
    }

    /** Also takes single quotes, a typographer's minus, thousands in groups of three, and TRUE and FALSE for 1 and 0. */
    static double parse(String cell, char mark) {
        String text = unquote(cell).replace('\u2212', '-');
        double value = plain(text.toCharArray(), 0, text.length(), mark);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.equalsIgnoreCase("true") ? 1 : 0;
        }
        var grouped = Grouped.PATTERN.matcher(text);
        if (grouped.matches()) {
            char separator = grouped.group(1).charAt(0);
            if (separator != mark && (mark != UNKNOWN || (separator != '.' && separator != ','))) {
                String bare = text.replace(grouped.group(1), "");
                return plain(bare.toCharArray(), 0, bare.length(), mark);
            }
        }
        return Double.NaN;
    }

    /** Most files never need the pattern. */
    private static final class Grouped {
        static final Pattern PATTERN = Pattern.compile(
                "[-+]?[1-9]\\d{0,2}([.,'\u2019 " + SPACES + "])\\d{3}(\\1\\d{3}){0,9}((?!\\1)[.,]\\d*)?");
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, '.')) || !Double.isNaN(parse(cell, ','));
    }

    /** The one decimal mark under which the cell is a number, if there is just one. */
    static char markOf(String cell) {
        boolean dot = !Double.isNaN(parse(cell, '.'));
        boolean comma = !Double.isNaN(parse(cell, ','));
        if (dot == comma) {
            return UNKNOWN;
        }
        return dot ? '.' : ',';
    }

    /** How a number is written: {@link #WHOLE}, {@link #THREE_PLACES} or {@link #OTHER_PLACES}. */
    static int form(char[] text, int from, int to) {
        int dot = to - from > 4 && text[to - 4] == '.' ? to - 4 : from;
        while (dot < to && text[dot] != '.') {
            dot++;
        }
        if (dot == to) {
            return WHOLE;
        }
        int start = text[from] >= '0' && text[from] <= '9' ? from : from + 1;
        boolean thousands = to - dot == 4 && dot > start && dot - start <= 3 && text[start] != '0';
        return thousands && text[dot + 2] <= '9' ? THREE_PLACES : OTHER_PLACES;
    }

    /** A spreadsheet's error, such as #VALUE! or #NAME? in any language, is a missing value too. */
    static boolean isMissing(String cell) {
        boolean error = cell.startsWith("#") && (cell.endsWith("!") || cell.endsWith("?")) && !cell.contains(" ");
        return error || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is a number or stands where one should, and so is no column's name. */
    static boolean isValue(String cell) {
        return !cell.isEmpty() && (isNumber(cell) || isMissing(cell) || isInfinite(cell) || isTooFine(cell));
    }

    /** Whether the cell is filled with something that is no value. */
    static boolean isWord(String cell) {
        return !cell.isEmpty() && !isValue(cell);
    }

    private static boolean isInfinite(String cell) {
        return INFINITE.contains(cell.toLowerCase(Locale.ROOT))
                || cell.matches("[-+]?(\\d{309,}|\\d+[.,]?\\d*[eE]\\+?\\d{3,})");
    }

    /** For a cell that is no number: whether that is because a double would make it zero. */
    private static boolean isTooFine(String cell) {
        return cell.length() > 5 && cell.charAt(0) <= '9' && cell.matches("[-+]?\\d+[.,]?\\d*[eEdD]-\\d{3,}");
    }

    /** Why {@link #parse} gave NaN. */
    static String fault(String cell, char mark) {
        String shown = DataFile.quote(cell);
        if (isMissing(cell)) {
            return "a missing value" + (cell.isEmpty() ? "" : ", " + shown) + "; --drop-missing leaves such rows out";
        }
        if (!isNumber(cell) && isTooFine(cell)) {
            return shown + " would change when stored as a double; shift, scale or round the column";
        }
        if (!isNumber(cell)) {
            return shown + (isInfinite(cell) ? " is not a finite number" : " is not a number");
        }
        return mark == UNKNOWN
                ? shown + " may hold decimals or thousands; give --decimal dot or --decimal comma"
                : shown + " does not have the decimal " + (mark == '.' ? "dot" : "comma")
                        + " that this file is read with (see --decimal)";
    }

    /** Without the spaces around it, unbreakable ones and invisible marks too. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    static String unquote(String cell) {
        boolean quoted = cell.length() > 2 && cell.startsWith("'") && cell.endsWith("'");
        return quoted ? cell.substring(1, cell.length() - 1) : cell;
    }

    static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
