package org.hebverify.housekeeping;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import org.hebverify.ClaimsTest;
import org.hebverify.internal.suite.judge.Watchdog;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Names a test that hangs, with the place, and ends the JVM. JUnit's own timeout would not reach jqwik's properties. */
public final class HangingTests implements TestExecutionListener {
    /** Several times what {@link Watchdog} gives one case, so that a claim is named by that first. */
    private static final long SECONDS = 5 * Long.getLong("heb.watchdog", 60);

    private final Timer timer = new Timer("hanging tests", true);
    private final Map<TestIdentifier, TimerTask> running = new ConcurrentHashMap<>();

    @Override
    public void executionStarted(TestIdentifier test) {
        // A claim takes as long as -Dheb.cases says, and is watched case by case.
        if (!test.isTest() || test.getUniqueId().contains(ClaimsTest.class.getName())) {
            return;
        }
        Thread thread = Thread.currentThread();
        TimerTask alarm = new TimerTask() {
            @Override
            public void run() {
                // Surefire buffers System.err, and the buffer would be lost.
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8)
                        .println(test.getUniqueId() + " hangs: it has run for " + SECONDS + " s, now in "
                                + Watchdog.place(thread.getStackTrace()));
                Runtime.getRuntime().halt(1);
            }
        };
        running.put(test, alarm);
        timer.schedule(alarm, 1000 * SECONDS);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Optional.ofNullable(running.remove(test)).ifPresent(TimerTask::cancel);
    }
}
