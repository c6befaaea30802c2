package org.hebverify.internal.base;

/** The release. A jar's manifest would not do, since Maven's tests run from a folder; a test compares it with the pom. */
public final class Version {
    public static final String NUMBER = "0.2.0";

    private Version() {}
}
