package org.hebverify.internal.claims;

/** The two readings of a statement that is false as printed. */
enum Form {
    PRINTED,
    CORRECTED;

    String suffix() {
        return this == PRINTED ? ".printed" : ".corrected";
    }

    <T> T choose(T printed, T corrected) {
        return this == PRINTED ? printed : corrected;
    }
}
