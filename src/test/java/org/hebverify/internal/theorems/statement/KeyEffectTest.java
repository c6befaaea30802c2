package org.hebverify.internal.theorems.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every key, on every kind of claim, changes the cases that are drawn or what is checked on them, or is refused. */
class KeyEffectTest {
    /** These only name or describe a claim. */
    private static final Set<Key> WORDS =
            EnumSet.of(Key.ID, Key.TITLE, Key.PAPER, Key.REMARK, Key.PLAN, Key.TEX, Key.WRONG);

    private static final List<String> PROBES = """
            corrects: other
            like: other
            expect: refuted
            theta: 0.6
            class: strongly-convex
            parameters: {pi: positive = 2}
            let: {pi: 1..2}
            assume: G < 0
            assume: k > 6
            assume: gap < 0
            method: tuned-decay
            solver: optimal-decay
            rounds: 2
            stairs: 2
            length: 7
            restart: best
            step: 0.3/k
            draw: steps
            of: 2*gap
            at: best
            at: average
            weight: k
            from: 2
            steps: 5
            bound: 12345
            also: 2 <= 1
            target: 1e99
            variant: normalized
            constants: {G: 3*G}
            carries: fixed.bounded
            code: step-sums
            """.lines().toList();

    @TempDir
    Path folder;

    @Test
    void everyKeyHasAProbe() {
        Set<String> probed = PROBES.stream().map(KeyEffectTest::key).collect(Collectors.toSet());
        assertThat(Key.values()).allMatch(key -> WORDS.contains(key) || probed.contains(key.word()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "theta: 1/2;step: 3/(c*k);bound: pi*(e1 + kappa^2)",
                "step: 1/k;of: gap;at: average;bound: pi*(G*(e1 + G^2))",
                "step: gap/gnorm^2;of: gap;bound: pi*(G*sqrt(e1))",
                "theta: 1/2;stairs: 3;length: 4;step: 3/(c*m);bound: pi*(e1 + kappa^2)",
                "theta: 1/2;stairs: 3;length: 4;step: 3/(c*m);of: calls;bound: pi*(100)",
                "step: 1/k;of: calls;bound: pi*(1e6)",
                "step: 1/k;of: eNext;bound: pi*(ek + (step*G)^2)",
                "theta: 1/2;method: fixed;parameters: {alpha: positive};draw: any-alpha;bound: pi*(e1 + kappa^2)",
                "of: gap;bound: pi*(G*dist)",
                "theta: 1/2..1;variant: relaxed;parameters: {t: positive};constants: {G: pi*G};carries: key-recursion",
                "code: exp-to-poly",
                "code: step-for-step;carries: quadratic.tuned",
                "code: certificate"
            })
    void everyKeyHasAnEffectOrIsRefused(String kind) throws IOException {
        List<String> keys = List.of(kind.split(";"));
        List<Object> plain = behaviour(claim(keys));
        List<String> ignored = new ArrayList<>();
        for (String probe : PROBES) {
            List<String> more = new ArrayList<>(keys);
            more.add(probe);
            try {
                if (!keys.contains(probe) && behaviour(claim(more)).equals(plain)) {
                    ignored.add(probe);
                }
            } catch (BadInput refused) {
                assertThat(refused).hasMessageContaining(", line ");
            }
        }
        assertThat(ignored).isEmpty();
    }

    private static String key(String line) {
        return line.substring(0, line.indexOf(':'));
    }

    /** A later line replaces an earlier one with the same key. */
    private SuiteClaim claim(List<String> lines) throws IOException {
        Map<String, String> byKey = new LinkedHashMap<>();
        lines.forEach(line -> byKey.put(key(line), line));
        String page = "```yaml part\nid: other\nassume: G < 0\n```\n```yaml claim\nid: a\n"
                + String.join("\n", byKey.values()) + "\n```\n";
        return Catalogue.at(Files.writeString(folder.resolve("page.md"), page)).claim("a");
    }

    /** What is expected, and some drawn cases with their hypotheses, steps, checks and verdicts. */
    private static List<Object> behaviour(SuiteClaim claim) {
        List<Object> seen = new ArrayList<>(List.of(claim.expectedToHold()));
        Runner recording = new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return Solver.run(rule, schedule, start, (k, alpha, x) -> seen.add(alpha) && observer.see(k, alpha, x));
            }
        };
        Judge judge = new Judge(claim, recording, Work.GENERATED / 100);
        SplittableRandom random = new SplittableRandom(1);
        List<Stratum<Case>> strata = ClaimCases.of(claim, List.of());
        // Twice each, since on a run that only improves the best iterate is the last.
        for (Stratum<Case> stratum :
                Stream.concat(strata.stream(), strata.stream()).toList()) {
            try {
                Case testCase = stratum.build(4, Draw.simple(0, 4, random).choices());
                judge.hypotheses(testCase)
                        .forEach(hypothesis -> seen.add(hypothesis.words().get()));
                seen.add(testCase.toString());
                seen.add(judge.judge(testCase, check -> seen.add(List.of(check.k(), check.observed(), check.bound())))
                        .verdict());
                seen.add(claim.startsWithinTarget(testCase));
            } catch (Discard discarded) {
                seen.add(discarded.getMessage());
            }
        }
        return seen;
    }
}
