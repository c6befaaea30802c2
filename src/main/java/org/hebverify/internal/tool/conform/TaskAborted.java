package org.hebverify.internal.tool.conform;

import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Ends a task that cannot give a result. The message completes "the solver …". */
final class TaskAborted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String check;

    TaskAborted(String check, String message) {
        this(check, message, null);
    }

    TaskAborted(String check, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.check = check;
    }

    /** Returns a point that came from the solver, if it is n finite numbers. */
    static double[] requirePoint(double @Nullable [] x, int n, String did) {
        if (x == null || x.length != n) {
            String what = x == null ? "null" : "a vector of length " + x.length;
            throw new TaskAborted(FailedCheck.PROTOCOL, did + " " + what + ", but the task has dimension " + n);
        }
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(x[i])) {
                throw new TaskAborted(FailedCheck.PROTOCOL, did + " a vector whose entry " + (i + 1) + " is " + x[i]);
            }
        }
        return x;
    }

    FailedCheck failure(String remarks) {
        // These are how Java code turns down what it does not handle.
        boolean declined = getCause() instanceof TestAbortedException
                || getCause() instanceof UnsupportedOperationException
                || getCause() instanceof ClassCastException
                || getCause() instanceof IllegalArgumentException;
        return new FailedCheck(
                check,
                "The solver " + getMessage() + "." + remarks + (declined ? Profile.SOME : ""),
                FailedCheck.NO_ITERATE,
                getCause());
    }
}
