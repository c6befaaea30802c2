package org.hebverify.internal.report.chart;

/** The few SVG elements that a chart needs. All text passes through {@link #escape}. */
final class Svg {
    static final int FONT = 13;

    /** A generous mean width of a character, in ems, for common sans-serif fonts. */
    private static final double CHARACTER = 0.58;

    private final StringBuilder out = new StringBuilder();

    /** It has no id and no style sheet, so that any number of them can share a page. */
    Svg(int width, int height, String title) {
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 " + width + " " + height
                + "\" width=\"" + width + "\" height=\"" + height + "\" font-family=\"sans-serif\" font-size=\"" + FONT
                + "\" fill=\"#222\">\n<title>" + escape(title) + "</title>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    }

    static double width(String text) {
        return CHARACTER * FONT * text.codePointCount(0, text.length());
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    static String fit(String text, double room) {
        int characters = Math.max(1, (int) (room / (CHARACTER * FONT)));
        return width(text) <= room ? text : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
    }

    static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    /** A coordinate, to a tenth of a pixel. */
    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    void path(String data, String attributes) {
        out.append("<path d=\"" + data + "\" " + attributes + "/>\n");
    }

    void text(double x, double y, String attributes, String text) {
        text(x, y, attributes, text, "");
    }

    void text(double x, double y, String attributes, String text, String exponent) {
        out.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" " + attributes + ">" + escape(text));
        if (!exponent.isEmpty()) {
            out.append("<tspan dy=\"-5\" font-size=\"10\">" + escape(exponent) + "</tspan>");
        }
        out.append("</text>\n");
    }

    String close() {
        return out + "</svg>\n";
    }

    /** Also replaces the characters that XML forbids. */
    private static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else if (c < ' ' || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE) {
                safe.append(Character.isWhitespace(c) ? ' ' : '\ufffd');
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }
}
