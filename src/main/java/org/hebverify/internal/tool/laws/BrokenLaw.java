package org.hebverify.internal.tool.laws;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Printed;

/** A method of a user's objective or set broke a law. The message names the method, the points and the values. */
final class BrokenLaw extends Exception {
    private static final long serialVersionUID = 1;

    /** {@code named} holds names and values in turn; each pair gets a line, with all its digits. */
    BrokenLaw(String finding, Object... named) {
        super(finding
                + IntStream.range(0, named.length / 2)
                        .mapToObj(i -> "\n    " + named[2 * i] + " = " + Printed.value(named[2 * i + 1]))
                        .collect(Collectors.joining()));
    }

    /** Fails if the method wrote to {@code given}, its copy of x. */
    static void requireUnchanged(String method, double[] x, double[] given) throws BrokenLaw {
        if (!Arrays.equals(x, given)) {
            throw new BrokenLaw("`" + method + "` changes its argument x", "before", x, "after", given);
        }
    }
}
