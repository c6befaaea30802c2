package org.hebverify.internal.tool.data;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One record of delimited text, overwritten by the next. A cell that is a plain number never becomes a string. */
final class Cells extends AbstractBaseCsvCallbackHandler<Cells> {
    private double[] numbers = new double[16];
    private String[] texts = new String[16];
    private int[] forms = new int[16];
    private char mark = NumberSyntax.UNKNOWN;
    private final boolean allText;
    private String comment = "";
    private boolean keepsForms;
    private int spelled = -1;
    private boolean firstQuoted;
    private int quotedCells;
    private int count;
    private int extent;

    /** @param allText keeps every cell as text */
    Cells(boolean allText) {
        this.allText = allText;
    }

    @Override
    protected void handleBegin(long line) {
        count = 0;
        extent = 0;
        comment = "";
        firstQuoted = false;
        quotedCells = 0;
    }

    @Override
    protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
        if (column == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * column);
            texts = Arrays.copyOf(texts, 2 * column);
            forms = Arrays.copyOf(forms, 2 * column);
        }
        if (quoted) {
            firstQuoted |= column == 0;
            quotedCells++;
        }
        double number = allText ? Double.NaN : NumberSyntax.plain(text, offset, offset + length, mark);
        numbers[column] = number;
        count = column + 1;
        if (Double.isNaN(number)) {
            texts[column] = NumberSyntax.trim(new String(text, offset, length));
            extent = texts[column].isEmpty() ? extent : count;
        } else {
            extent = count;
            if (keepsForms) {
                forms[column] = NumberSyntax.form(text, offset, offset + length);
            }
            if (column == spelled || RoundedCells.mayBeRounded(number)) {
                texts[column] = new String(text, offset, length);
            }
        }
    }

    @Override
    protected void handleComment(char[] text, int offset, int length) {
        comment = "#" + new String(text, offset, length);
    }

    /** The whole line if it starts with #, and then there are no cells until they are set; else empty. */
    String comment() {
        return comment;
    }

    void set(List<String> parts) {
        for (int column = 0; column < parts.size(); column++) {
            handleField(
                    column,
                    parts.get(column).toCharArray(),
                    0,
                    parts.get(column).length(),
                    false);
        }
    }

    @Override
    protected Cells buildRecord() {
        return this;
    }

    char mark() {
        return mark;
    }

    void mark(char decimal) {
        mark = decimal;
    }

    void keepForms(boolean keep) {
        keepsForms = keep;
    }

    /** The {@link NumberSyntax#form} of a plain number, while forms are kept. */
    int form(int column) {
        return forms[column];
    }

    /** Keeps this column's text even where it is a plain number. */
    void keepText(int column) {
        spelled = column;
    }

    boolean firstQuoted() {
        return firstQuoted;
    }

    List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    /** Whether the first cell is quoted and some other is not, as R writes a row's name. */
    boolean startsWithQuotedName() {
        return firstQuoted && quotedCells < count;
    }

    long line() {
        return getStartingLineNumber();
    }

    int count() {
        return count;
    }

    /** The number of cells up to the last one that is filled. */
    int extent() {
        return extent;
    }

    /** NaN unless the cell is a plain number. */
    double number(int column) {
        return numbers[column];
    }

    /** The text of a cell whose number {@link RoundedCells#mayBeRounded}. */
    String largeNumber(int column) {
        return texts[column];
    }

    /** Empty if the cell is a plain number whose text is not kept. */
    String text(int column) {
        return Double.isNaN(numbers[column]) || column == spelled ? texts[column] : "";
    }
}
