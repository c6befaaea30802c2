package org.hebverify.internal.suite.judge;

import java.util.List;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.base.Numbers;

/** A check in words. */
public final class Checks {
    private Checks() {}

    /** The hypotheses that are not met, in words. */
    public static List<String> unmet(List<Hypothesis> hypotheses) {
        return hypotheses.stream()
                .filter(h -> !h.met())
                .map(h -> h.words().get())
                .toList();
    }

    public static String describe(Check check) {
        return describe(check, "iterate");
    }

    /** {@code noun} says what k counts. */
    public static String describe(Check check, String noun) {
        int digits = check.holds() ? 6 : Numbers.digitsApart(check.observed(), check.bound());
        String working = check.working().get();
        return "k = " + check.k()
                + (noun.equals("iterate") || noun.equals("check") ? "" : " (" + noun + " " + check.k() + ")")
                + ": observed " + Numbers.digits(check.observed(), digits)
                + (check.holds() ? " <= bound " : " > bound ") + Numbers.digits(check.bound(), digits)
                + (working.isEmpty() ? "" : " [" + working + "]");
    }
}
