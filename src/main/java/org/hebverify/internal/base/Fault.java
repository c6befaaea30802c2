package org.hebverify.internal.base;

/** A failure of ours, such as an optimum that fails its recheck. Never a verdict; the command exits with 4. */
public final class Fault extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public Fault(String message) {
        super(message);
    }

    public Fault(String message, Throwable cause) {
        super(message, cause);
    }
}
