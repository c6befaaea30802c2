package org.hebverify.internal.report.chart;

import org.hebverify.internal.base.Require;

/**
 * One line of a chart. It breaks at a point that its axes cannot show: NaN, an infinity, or on a logarithmic axis a
 * value that is not positive. A point with no neighbour is a dot.
 *
 * @param style from 0 to 7, then repeating; each has a colour and a dash pattern of its own, and 0 is solid
 */
public record Series(String name, int style, double[] x, double[] y) {
    /** From Okabe and Ito's palette for colour-blind readers; grey stands in for their yellow, too pale on white. */
    private static final String[] COLOURS = {
        "#0072b2", "#d55e00", "#009e73", "#000000", "#cc79a7", "#e69f00", "#56b4e9", "#777777"
    };

    private static final String[] DASHES = {"none", "8 4", "1 4", "12 4 1 4", "4 4", "16 4", "6 4 1 4 1 4", "2 6"};

    public Series {
        Require.that(x.length == y.length, "the number of y values", "that of the x values", y.length);
    }

    String stroke(int width) {
        int i = Math.floorMod(style, COLOURS.length);
        return "fill=\"none\" stroke=\"" + COLOURS[i] + "\" stroke-dasharray=\"" + DASHES[i] + "\" stroke-width=\""
                + width + "\" stroke-linecap=\"round\" stroke-linejoin=\"round\"";
    }
}
