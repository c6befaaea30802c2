package org.hebverify.internal.instance.truth;

/** A valid problem whose constants we cannot derive. The message is the unmet hypothesis, in words. */
public final class Uncertifiable extends Discard {
    private static final long serialVersionUID = 1;

    public static Uncertifiable constant() {
        return new Uncertifiable("h is not constant on the set");
    }

    public Uncertifiable(String unmet) {
        super(unmet);
    }
}
