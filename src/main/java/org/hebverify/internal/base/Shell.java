package org.hebverify.internal.base;

/** Users' text inside a command that we print. */
public final class Shell {
    private Shell() {}

    /** One word that this system's shell reads back unchanged: cmd.exe on Windows, and a POSIX shell elsewhere. */
    public static String quote(String word) {
        return System.getProperty("os.name", "").startsWith("Windows") ? forCmd(word) : forPosix(word);
    }

    static String forPosix(String word) {
        return word.matches("[A-Za-z0-9_./=:+,@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** cmd.exe knows only double quotes, and expands %NAME% even inside them, so a % is escaped outside. */
    static String forCmd(String word) {
        if (word.matches("[A-Za-z0-9_./\\\\:+-]+")) {
            return word;
        }
        // A program halves the backslashes that stand before a quote.
        String doubled = word.replaceAll("(\\\\+)(?=[\"%]|\\z)", "$1$1");
        return '"' + doubled.replace("\"", "\"\"").replaceAll("(%+)", "\"$1\"").replace("%", "^%") + '"';
    }
}
