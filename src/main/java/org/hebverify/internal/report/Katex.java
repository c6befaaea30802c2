package org.hebverify.internal.report;

import java.util.Set;
import java.util.regex.Pattern;

/** KaTeX, in a form to inline in a page. */
final class Katex {
    private static final String HOME = "/META-INF/resources/webjars/katex/0.18.11/";
    private static final Pattern FACE = Pattern.compile("(@font-face\\{[^}]*src:)url\\(fonts/KaTeX_([\\w-]+)[^}]*\\}");

    /** The fonts that the statements use; the others would add 250 kB. */
    private static final Set<String> FONTS =
            Set.of("Main-Regular", "Math-Italic", "Size1-Regular", "Size2-Regular", "Size3-Regular", "Size4-Regular");

    private Katex() {}

    static String script() {
        return "/* KaTeX\n" + Resources.text(HOME + "LICENSE") + "*/\n" + Resources.text(HOME + "dist/katex.min.js");
    }

    static String style() {
        return FACE.matcher(Resources.text(HOME + "dist/katex.min.css"))
                .replaceAll(face -> FONTS.contains(face.group(2)) ? "$1url(" + font(face.group(2)) + ")}" : "");
    }

    private static String font(String name) {
        return Resources.dataUrl("font/woff2", Resources.bytes(HOME + "dist/fonts/KaTeX_" + name + ".woff2"));
    }
}
