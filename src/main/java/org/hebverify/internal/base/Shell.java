package org.hebverify.internal.base;

/** Users' text inside a command that we print. */
public final class Shell {
    private Shell() {}

    /** One word that a POSIX shell reads back unchanged. */
    public static String quote(String word) {
        return word.matches("[A-Za-z0-9_./=:+,@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
