package org.hebverify.internal.suite.judge;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hebverify.internal.base.Fault;

/** Ends the wait for a claim that hangs, and says where. It reads processor time, so a busy machine does not trip it. */
public final class Watchdog {
    /** The seconds that one case may take, beside what its budget pays for. */
    private static final long PATIENCE = Long.getLong("heb.watchdog", 60);

    /** Operations a second, on a machine far slower than any in use. */
    private static final double SLOWEST = 1e7;

    private static final ThreadLocal<AtomicLong> PROGRESS = ThreadLocal.withInitial(AtomicLong::new);

    private Watchdog() {}

    /** Says that the current thread begins another case. */
    public static void progress() {
        PROGRESS.get().incrementAndGet();
    }

    /** Runs a task whose cases each cost at most {@code budget}, on a thread that can be left behind. */
    public static <T> T watch(String name, double budget, Supplier<T> task) {
        return watch(name, task, PATIENCE + budget / SLOWEST);
    }

    public static <T> T watch(String name, Supplier<T> task, double seconds) {
        AtomicLong progress = new AtomicLong();
        FutureTask<T> result = new FutureTask<>(() -> {
            PROGRESS.set(progress);
            return task.get();
        });
        Thread thread = new Thread(result, name);
        thread.setDaemon(true);
        thread.start();
        long pollMillis = (long) Math.min(1000, 1000 * seconds);
        long seen = -1;
        double since = 0;
        while (true) {
            try {
                return result.get(pollMillis, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                double now = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e9;
                since = progress.get() == seen ? since : now;
                seen = progress.get();
                if (now - since > seconds) {
                    throw new Fault(name + " hangs: one case has run for " + Math.round(now - since) + " s, now in "
                            + place(thread.getStackTrace()));
                }
            } catch (ExecutionException e) {
                throw unchecked(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Fault(name + " was interrupted", e);
            }
        }
    }

    /** Waits for a task, and throws again what it threw. */
    public static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw unchecked(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Fault("interrupted", e);
        }
    }

    /** What a task threw, to be thrown again on the waiting thread. */
    private static RuntimeException unchecked(ExecutionException e) {
        if (e.getCause() instanceof Error error) {
            throw error;
        }
        return e.getCause() instanceof RuntimeException cause ? cause : new Fault(String.valueOf(e.getCause()), e);
    }

    /** The innermost calls outside the JDK. */
    public static String place(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(frame -> frame.getModuleName() == null)
                .limit(6)
                .map(frame -> frame.getMethodName() + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .collect(Collectors.joining(" < "));
    }
}
