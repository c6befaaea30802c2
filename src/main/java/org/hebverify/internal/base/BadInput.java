package org.hebverify.internal.base;

/** A mistake in what the user gave us. The message names the place and the cause; the command exits with 2. */
public final class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }
}
