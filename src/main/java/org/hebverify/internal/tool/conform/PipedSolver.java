package org.hebverify.internal.tool.conform;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A solver in a process of its own. It starts with the first task, and again after a task that went wrong. */
public final class PipedSolver implements SolverUnderTest, AutoCloseable {
    private static final long GRACE_MILLIS = 1000;

    private final List<String> command;
    private final Thread hook = new Thread(this::signalled, "stop the solver");
    private @Nullable PipeProtocol protocol;
    private boolean closed;
    private volatile boolean exiting;

    public PipedSolver(List<String> command) {
        this.command = List.copyOf(command);
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public double[] solve(Task task) {
        try {
            return protocol().solve(task);
        } finally {
            // On Ctrl-C it is we who killed the solver, so no verdict may follow while the JVM ends.
            while (exiting) {
                LockSupport.park();
            }
        }
    }

    private synchronized PipeProtocol protocol() {
        if (closed || Thread.currentThread().isInterrupted()) {
            throw new TaskAborted(FailedCheck.TIME, "was stopped before it started");
        }
        if (protocol == null) {
            protocol = new PipeProtocol(SolverProcess.start(command));
        }
        return protocol;
    }

    @Override
    public synchronized String abandon() {
        PipeProtocol last = protocol;
        protocol = null;
        if (last == null) {
            return "";
        }
        String progress = last.progress();
        last.child().kill();
        String errors = last.child().errors();
        return progress + (errors.isEmpty() ? "" : " Its standard error ended with: " + PipeProtocol.printable(errors));
    }

    @Override
    public boolean restart() {
        abandon();
        return true;
    }

    private synchronized void signalled() {
        exiting = true;
        closed = true;
        abandon();
    }

    /** Closes the solver's input, gives it a moment to leave, and kills whatever is left. */
    @Override
    public synchronized void close() {
        closed = true;
        if (protocol != null) {
            SolverProcess child = protocol.child();
            child.noteDescendants();
            try {
                child.process.getOutputStream().close();
            } catch (IOException gone) {
                // It has left already.
            }
            child.exit(GRACE_MILLIS);
            abandon();
        }
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
