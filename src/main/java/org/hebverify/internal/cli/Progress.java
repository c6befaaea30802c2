package org.hebverify.internal.cli;

import java.io.PrintWriter;

/** One line on standard error that rewrites itself. It is silent unless that is a terminal. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final boolean terminal;
    private int shown;

    Progress(PrintWriter err) {
        this.err = err;
        // Java can only tell whether standard input and output are a terminal, so the launcher says it for stderr.
        String told = System.getProperty("heb.terminal");
        terminal = told == null ? hasConsole() : Boolean.parseBoolean(told);
    }

    @SuppressWarnings("SystemConsoleNull") // Both meanings of the console are handled.
    private static boolean hasConsole() {
        Object console = System.console();
        try {
            // From Java 22 there may be a console without a terminal.
            return console != null
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    synchronized void show(String text) {
        if (terminal) {
            String line = text.substring(0, Math.min(text.length(), WIDTH));
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            err.flush();
            shown = line.length();
        }
    }

    @Override
    public synchronized void close() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }
}
