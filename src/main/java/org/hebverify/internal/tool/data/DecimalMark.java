package org.hebverify.internal.tool.data;

import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.tool.data.TableLayout.Row;
import org.jspecify.annotations.Nullable;

/** Finds the one decimal mark that the used columns of a table agree on, and refuses the table if they leave a doubt. */
final class DecimalMark {
    private static final String ADVICE = "; give --decimal dot or --decimal comma";

    private final DataFile source;
    private final TableLayout layout;
    private final Cells cells;
    private final char delimiter;
    private final int[] used;

    /** The forms of number that each column has had, as bits, while no number has shown the mark. */
    private final int[] forms;

    private boolean settled;
    private boolean thousandsSettled;
    private boolean notedThousands;
    private @Nullable String dotted;
    private @Nullable BadInput dotInDoubt;
    private @Nullable BadInput thousandsInDoubt;

    DecimalMark(
            DataFile source, TableLayout layout, Cells cells, char delimiter, int[] used, @Nullable Character given) {
        this.source = source;
        this.layout = layout;
        this.cells = cells;
        this.delimiter = delimiter;
        this.used = used;
        forms = new int[layout.width()];
        thousandsSettled = given != null;
        settle(given != null ? given : firstShown());
    }

    private char firstShown() {
        for (Row row : layout.data()) {
            for (int k = 0; k < used.length && !row.cell(0).startsWith("#"); k++) {
                String cell = row.cell(used[k]);
                if ((cell.contains(".") || cell.contains(",")) && NumberSyntax.markOf(cell) != NumberSyntax.UNKNOWN) {
                    return NumberSyntax.markOf(cell);
                }
            }
        }
        return NumberSyntax.UNKNOWN;
    }

    private void settle(char mark) {
        settled = mark != NumberSyntax.UNKNOWN;
        cells.mark(mark);
        cells.keepForms(!settled && delimiter != ',' && delimiter != ';');
    }

    /** Looks at the plain numbers of the current row. */
    void watchRow() {
        if (settled || delimiter == ',' || delimiter == ';') {
            return;
        }
        for (int column : used) {
            if (cells.form(column) != forms[column] && !Double.isNaN(cells.number(column))) {
                watch(column, cells.form(column));
            }
        }
    }

    /** A column written with three places throughout holds decimals. With 950 among 1.500 and 2.500, it may not. */
    private void watch(int column, int form) {
        forms[column] |= form;
        if (form == NumberSyntax.OTHER_PLACES) {
            settle('.');
        } else if (dotInDoubt == null && forms[column] == (NumberSyntax.WHOLE | NumberSyntax.THREE_PLACES)) {
            dotInDoubt = refuse(
                    column, "whole numbers stand among numbers like 1.500, which may hold decimals or thousands");
        }
    }

    /** The value of a cell of the current row that is not a plain number; NaN if it has none. */
    double parse(int column) {
        String text = cells.text(column);
        if (!settled && NumberSyntax.isNumber(text)) {
            learn(column, NumberSyntax.unquote(text));
        }
        double number = NumberSyntax.parse(text, cells.mark());
        char separator = cells.mark() == ',' ? '.' : ',';
        if (!Double.isNaN(number) && !(thousandsSettled && notedThousands) && text.indexOf(separator) >= 0) {
            thousandsSettled |= NumberSyntax.markOf(text) != NumberSyntax.UNKNOWN;
            if (!notedThousands) {
                notedThousands = true;
                source.note("line " + source.line(cells.line()) + ": the " + (separator == '.' ? "dot" : "comma")
                        + " in " + DataFile.quote(text) + " is read as a thousands separator");
                thousandsInDoubt = bothOccur(column, text);
            }
        }
        return number;
    }

    /** Between commas 1.234 is a decimal, and between semicolons just as likely not. Elsewhere its column tells. */
    private void learn(int column, String number) {
        char shown = NumberSyntax.markOf(number);
        boolean fits = cells.mark() == NumberSyntax.UNKNOWN || cells.mark() == shown;
        if (shown != NumberSyntax.UNKNOWN && fits) {
            settle(shown);
        } else if (shown == NumberSyntax.UNKNOWN && delimiter != ';' && !number.contains(",")) {
            if (number.contains(".")) {
                assumeDot(column, number);
            }
            watch(column, NumberSyntax.form(number.toCharArray(), 0, number.length()));
        }
    }

    /** A column that is not used cannot settle the mark, but a decimal comma in it leaves the dot in doubt. */
    private void assumeDot(int column, String number) {
        if (delimiter != ',' && cells.mark() == NumberSyntax.UNKNOWN) {
            dotted = number;
            if (layout.data().stream()
                    .flatMap(row -> row.cells().stream())
                    .anyMatch(cell -> cell.contains(",") && NumberSyntax.markOf(cell) == ',')) {
                dotInDoubt = bothOccur(column, number);
            }
        }
        cells.mark('.');
        settled = delimiter == ',';
    }

    private BadInput bothOccur(int column, String number) {
        return refuse(
                column, "both dots and commas occur, so " + DataFile.quote(number) + " may hold decimals or thousands");
    }

    private BadInput refuse(int column, String cause) {
        return source.refuse(cells.line(), layout.place(column), cause + ADVICE);
    }

    /** Refuses the table if no later row has lifted a doubt. */
    void check() {
        if (!settled && dotInDoubt != null) {
            throw dotInDoubt;
        }
        if (!thousandsSettled && thousandsInDoubt != null) {
            throw thousandsInDoubt;
        }
        if (!settled && dotted != null) {
            source.note("the dot in " + DataFile.quote(dotted) + " is read as a decimal mark");
        }
    }
}
