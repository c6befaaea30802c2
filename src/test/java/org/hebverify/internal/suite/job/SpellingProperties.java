package org.hebverify.internal.suite.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.hebverify.Explores;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.page.Key;

/** An equivalent statement gets the same verdict and the same worst ratio. */
@Tag("long-loops")
@AddLifecycleHook(Explores.class)
class SpellingProperties {
    /** In {@code of} and {@code bound}, # stands for the plain form. The ratio is the plain one to this power. */
    record Rewriting(String of, String bound, String assumption, double power) {}

    record Plain(String step, String of, String bound) {}

    @Provide
    Arbitrary<Rewriting> spellings() {
        return Arbitraries.of(
                new Rewriting("7*#", "7*(#)", "", 1),
                new Rewriting("#^2", "(#)^2", "", 2),
                new Rewriting("sqrt(#)", "sqrt(#)", "", 0.5),
                new Rewriting("sqrt(k)*#/G", "sqrt(k)*(#)/G", "", 1),
                new Rewriting("#+(hx-hStar-gap)", "#", "", 1),
                new Rewriting("#", "#", "gap>=0", 1),
                new Rewriting("#", "#", "gnorm<=2*G", 1));
    }

    @Provide
    Arbitrary<Plain> schedules() {
        return Arbitraries.of(
                new Plain("sqrt(e1/k)/G", "gap", "G*sqrt(e1/k)"),
                new Plain("sqrt(omega/k)/G", "gap", "G*sqrt(omega/k)"),
                new Plain("0.2*sqrt(e1)/G", "gap", "G*sqrt(e1)*(0.1+1/k)"),
                new Plain("sqrt(e1)/(G*k)", "ek", "1.5*e1"));
    }

    private static ClaimResult result(Plain schedule, Rewriting spelling, int steps, double factor) {
        Map<Key, List<String>> flags = Map.of(
                Key.STEP, List.of(schedule.step()),
                Key.OF, List.of(spelling.of().replace("#", schedule.of())),
                Key.BOUND, List.of(spelling.bound().replace("#", factor + "*" + schedule.bound())),
                Key.ASSUME, spelling.assumption().isEmpty() ? List.of() : List.of(spelling.assumption()),
                Key.STEPS, List.of(String.valueOf(steps)));
        return ClaimJob.of(Conjecture.ofFlags(flags), 1, 20).run();
    }

    @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void rewritingKeepsTheVerdictAndTheRatio(
            @ForAll("schedules") Plain schedule,
            @ForAll("spellings") Rewriting spelling,
            @ForAll @IntRange(min = 3, max = 150) int steps,
            @ForAll boolean loose) {
        double factor = loose ? 4 : 1;
        ClaimResult plain = result(schedule, new Rewriting("#", "#", "", 1), steps, factor);
        ClaimResult rewritten = result(schedule, spelling, steps, factor);
        assertThat(rewritten.verdict()).isEqualTo(plain.verdict());
        assertThat(Math.pow(rewritten.worst().score(), 1 / spelling.power()))
                .isCloseTo(plain.worst().score(), withinPercentage(2));
    }
}
