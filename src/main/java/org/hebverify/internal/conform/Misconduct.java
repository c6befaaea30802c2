package org.hebverify.internal.conform;

import org.jspecify.annotations.Nullable;

/** Ends a task that cannot give a result. The message completes "the solver …". */
final class Misconduct extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String check;

    Misconduct(String check, String message) {
        this(check, message, null);
    }

    Misconduct(String check, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.check = check;
    }

    /** Returns a point that came from the solver, if it is n finite numbers. */
    static double[] requirePoint(double @Nullable [] x, int n, String did) {
        if (x == null || x.length != n) {
            String what = x == null ? "null" : "a vector of length " + x.length;
            throw new Misconduct(Failure.PROTOCOL, did + " " + what + ", but the task has dimension " + n);
        }
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(x[i])) {
                throw new Misconduct(Failure.PROTOCOL, did + " a vector whose entry " + (i + 1) + " is " + x[i]);
            }
        }
        return x;
    }

    Failure failure(String remarks) {
        return new Failure(check, "The solver " + getMessage() + "." + remarks, Failure.NO_ITERATE, getCause());
    }
}
