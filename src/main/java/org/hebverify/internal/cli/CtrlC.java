package org.hebverify.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While armed, a signal that would end the JVM first interrupts the working thread and waits for it to print. */
final class CtrlC implements Runnable, AutoCloseable {
    private static final long PATIENCE_SECONDS = 30;

    private final Thread worker = Thread.currentThread();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this, "ctrl-c");

    void arm() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** What the signal runs. */
    @Override
    public void run() {
        worker.interrupt();
        try {
            closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends now that the latch is open.
        }
    }
}
