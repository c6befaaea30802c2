package org.hebverify.internal.report;

import com.samskivert.mustache.Escapers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** TeX as HTML. The element holds the formula as plain text, until the page's script typesets it. */
final class Formula {
    private static final Pattern INNERMOST =
            Pattern.compile("\\\\frac\\{([^{}]*)\\}\\{([^{}]*)\\}|(\\\\(?:sqrt|text|bar|hat)|[_^])\\{([^{}]*)\\}");
    private static final Pattern SIMPLE = Pattern.compile("\\d+|\\p{L}(_\\w)?");

    private Formula() {}

    static String html(String tex) {
        return "<span class=\"tex\" data-tex=\"" + escape(tex) + "\">" + escape(plain(tex)) + "</span>";
    }

    /** Text with formulas between dollar signs. */
    static String prose(String text) {
        StringBuilder html = new StringBuilder();
        String[] parts = text.split("\\$", -1);
        for (int i = 0; i < parts.length; i++) {
            html.append(i % 2 == 0 ? escape(parts[i]) : html(parts[i]));
        }
        return html.toString();
    }

    static String escape(String text) {
        return Escapers.HTML.escape(text);
    }

    static String plain(String tex) {
        String text = tex.replace("\\left", "")
                .replace("\\right", "")
                .replace("\\,", "·")
                .replace("\\|", "‖")
                .replace("^*", "*")
                .replaceAll("\\^2(?!\\d)", "²")
                .replace("log_2", "log₂");
        while (INNERMOST.matcher(text).find()) {
            text = INNERMOST
                    .matcher(text)
                    .replaceAll(part -> Matcher.quoteReplacement(
                            part.group(3) == null
                                    ? "(" + group(part.group(1)) + "/" + group(part.group(2)) + ")"
                                    : apply(part.group(3), part.group(4))));
        }
        return text.replaceAll("\\\\(max|min|ln|log|exp)", "$1");
    }

    private static String apply(String command, String argument) {
        return switch (command) {
            case "\\text" -> argument;
            case "\\sqrt" -> "√" + group(argument);
            case "\\bar" -> argument + "\u0304";
            case "\\hat" -> argument + "\u0302";
            default -> command + group(argument);
        };
    }

    private static String group(String text) {
        return SIMPLE.matcher(text).matches() ? text : "(" + text + ")";
    }
}
