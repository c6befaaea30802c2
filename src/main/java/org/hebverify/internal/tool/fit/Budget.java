package org.hebverify.internal.tool.fit;

import java.util.function.Consumer;
import org.hebverify.internal.base.Require;

/** The clock of one fit: when it must stop, and when to tell how it is going. An interrupt of the thread ends it too. */
public final class Budget {
    private static final double REPORT_SECONDS = 0.2;

    private final long start = System.nanoTime();
    private final double seconds;
    private final Consumer<String> progress;
    private double reported;

    public Budget(double seconds, Consumer<String> progress) {
        Require.that(seconds >= 0, "the time limit", "at least 0", seconds);
        this.seconds = seconds;
        this.progress = progress;
    }

    public static Budget of(double seconds) {
        return new Budget(seconds, text -> {});
    }

    private double elapsed() {
        return (System.nanoTime() - start) / 1e9;
    }

    public boolean isSpent() {
        return Thread.currentThread().isInterrupted() || elapsed() >= seconds;
    }

    boolean isReportDue() {
        return elapsed() >= reported + REPORT_SECONDS;
    }

    void report(String text) {
        reported = elapsed();
        progress.accept((long) reported + " s: " + text);
    }
}
