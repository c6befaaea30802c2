package org.hebverify.internal.tool.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.hebverify.internal.base.Numbers;

/**
 * Watches the numbers with more digits than a double holds. Rounding a timestamp in nanoseconds does no more harm than
 * rounding a decimal, but it merges serial numbers that differ only in their last digits.
 */
final class RoundedCells {
    /** Stands for the target among the features' indices. */
    static final int TARGET = -1;

    /** Rounding matters once it exceeds this share of the column's spread. */
    private static final double HARMLESS = 1e-9;

    private record Cell(int column, long line, String place, String text, double error) {}

    private final List<Cell> ofThisRow = new ArrayList<>();
    private final Map<Integer, Cell> worst = new TreeMap<>();

    /** Whether a double of this size may differ from the whole number that it was read from. */
    static boolean mayBeRounded(double value) {
        return Math.abs(value) >= 0x1p53;
    }

    /** Takes a cell of the current row that {@link #mayBeRounded}. Zeros at its end are no digits that could be lost. */
    void watch(int column, long line, String place, String text, char mark, double value) {
        // A number with an exponent was printed from a double.
        if (text.chars().anyMatch(Character::isLetter)) {
            return;
        }
        StringBuilder whole = new StringBuilder();
        text.chars().takeWhile(c -> c != mark).filter(Character::isDigit).forEach(whole::appendCodePoint);
        BigDecimal written = new BigDecimal(whole.toString()).stripTrailingZeros();
        BigDecimal stored = new BigDecimal(Math.abs(value));
        if (stored.round(new MathContext(written.precision())).compareTo(written) != 0) {
            ofThisRow.add(new Cell(
                    column, line, place, text, stored.subtract(written).abs().doubleValue()));
        }
    }

    void endRow(boolean kept) {
        if (kept && !ofThisRow.isEmpty()) {
            ofThisRow.forEach(cell -> worst.merge(cell.column, cell, (a, b) -> b.error > a.error ? b : a));
        }
        ofThisRow.clear();
    }

    /** Refuses the file where rounding matters. {@code spread} gives a column's greatest value less its least. */
    void check(DataFile source, IntToDoubleFunction spread) {
        for (Cell cell : worst.values()) {
            if (cell.error > HARMLESS * spread.applyAsDouble(cell.column)) {
                String cause = DataFile.quote(cell.text) + " would change by " + Numbers.brief(cell.error)
                        + " when stored as a double, which is over 1e-9 of its column's spread; subtract the column's least value";
                throw cell.place.isEmpty()
                        ? source.refuse(cell.line, cause)
                        : source.refuse(cell.line, cell.place, cause);
            }
        }
    }
}
