package org.hebverify.internal.cli;

import java.io.PrintWriter;
import org.hebverify.internal.base.Seeds;
import picocli.CommandLine.Option;

/** The {@code --seed} flag. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "A whole number, or 'random' to draw one (default: 1).")
    String text = Long.toString(Seeds.DEFAULT);

    /** Call once: a drawn seed is printed, so that the run can be repeated. */
    long resolve(PrintWriter err) {
        long seed = Seeds.parse("--seed", text);
        if (text.equals(Seeds.RANDOM)) {
            err.println("seed " + seed);
        }
        return seed;
    }
}
