package org.hebverify.internal.cli;

import org.hebverify.internal.base.Require;
import org.hebverify.internal.suite.adversary.AttackEffort;
import picocli.CommandLine.Option;

/** How hard the adversary works. */
final class EffortOption {
    @Option(
            names = "--effort",
            paramLabel = "N",
            description =
                    "Give the search for the worst function N times its usual budget; 8 reaches about twice as many steps (default: 1).")
    double factor = 1;

    AttackEffort showingOn(Progress progress) {
        Require.that(factor >= 0 && factor <= 1000, "--effort", "from 0 to 1000", factor);
        return new AttackEffort(factor, progress::showOrLog);
    }
}
