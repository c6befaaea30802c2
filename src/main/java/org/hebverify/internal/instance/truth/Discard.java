package org.hebverify.internal.instance.truth;

/** Thrown to discard a draw that gives no usable case. The message is the unmet condition, in words. */
public class Discard extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Discard(String unmet) {
        super(unmet);
    }
}
