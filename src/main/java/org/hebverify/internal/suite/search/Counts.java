package org.hebverify.internal.suite.search;

import static java.lang.Math.max;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hebverify.internal.instance.random.Coverage;
import org.hebverify.internal.instance.random.Difficulty;
import org.hebverify.internal.instance.random.Difficulty.Trait;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;

/** What the generated cases of one run came to. Shrinking and the search add nothing here. */
public final class Counts {
    private final Map<String, Integer> byFamily = new LinkedHashMap<>();
    private final Map<String, Integer> byPart = new TreeMap<>();
    private final Map<CaseVerdict, Integer> others = new EnumMap<>(CaseVerdict.class);
    private final Coverage coverage = new Coverage();
    private final Map<Trait, Integer> byTrait = new EnumMap<>(Trait.class);
    private final Set<Trait> overBudget = EnumSet.noneOf(Trait.class);
    private int hard;
    private int cases;
    private int trivial;
    private long checks;
    private long testedTo;
    private String undefined = "";
    private int envelopes;
    private int covered;
    private long horizon;

    /** A family or part that gets no case is listed with 0. */
    void expect(String family, String part) {
        add(family, part, 0);
    }

    public void add(String family, String part, CaseVerdict verdict, boolean isTrivial) {
        if (!verdict.decided()) {
            others.merge(verdict, 1, Integer::sum);
        } else if (isTrivial) {
            trivial++;
        } else {
            add(family, part, 1);
        }
    }

    private void add(String family, String part, int more) {
        cases += more;
        byFamily.merge(family, more, Integer::sum);
        if (!part.isEmpty()) {
            byPart.merge(part, more, Integer::sum);
        }
    }

    /** What only a claim's cases have. */
    public void addChecks(JudgedCase judged) {
        CaseResult result = judged.result();
        if (result.verdict().decided() && !judged.trivial()) {
            checks += result.checks();
            coverage.add(judged.testCase().problem());
            testedTo = max(testedTo, result.testedTo());
            Set<Trait> traits = Difficulty.of(judged.testCase().problem()).traits();
            traits.forEach(trait -> byTrait.merge(trait, 1, Integer::sum));
            hard += traits.isEmpty() ? 0 : 1;
        } else if (result.verdict() == CaseVerdict.OVER_BUDGET) {
            overBudget.addAll(Difficulty.of(judged.testCase().problem()).traits());
        }
        undefined = undefined.isEmpty() ? result.undefined() : undefined;
    }

    public void addEnvelope(boolean covers, double steps) {
        envelopes++;
        if (covers) {
            covered++;
            horizon = max(horizon, (long) steps + 1);
        }
    }

    /** Those that decided something, and were not trivial. */
    public int cases() {
        return cases;
    }

    /** The cases with a verdict that decides nothing. */
    public int of(CaseVerdict verdict) {
        return others.getOrDefault(verdict, 0);
    }

    /** What most of the cases that decided nothing came to. */
    public CaseVerdict commonestUndecided() {
        return Stream.of(CaseVerdict.NOT_APPLICABLE, CaseVerdict.OVER_BUDGET, CaseVerdict.UNDECIDED)
                .max(Comparator.comparingInt(this::of))
                .orElseThrow();
    }

    /** Cases of a complexity claim that held from a start which was accurate enough already. */
    public int trivial() {
        return trivial;
    }

    public long checks() {
        return checks;
    }

    /** The largest {@link CaseResult#testedTo}. */
    public long testedTo() {
        return testedTo;
    }

    /** Where a formula first had no value on a case that meets the hypotheses; empty if none did. */
    public String undefined() {
        return undefined;
    }

    /** The kinds of problem among the cases. */
    public Coverage coverage() {
        return coverage;
    }

    /** How many of the cases have a hard problem. */
    public int hard() {
        return hard;
    }

    /** The cases with each trait of a hard problem that occurred. One case may have several. */
    public Map<Trait, Integer> byTrait() {
        return Collections.unmodifiableMap(byTrait);
    }

    /** The traits that no case has, although problems with them were drawn: their runs were too long. */
    public List<Trait> beyondBudget() {
        return overBudget.stream().filter(trait -> !byTrait.containsKey(trait)).toList();
    }

    public Map<String, Integer> byFamily() {
        return Collections.unmodifiableMap(byFamily);
    }

    /** Empty unless the claim carries several theorems. */
    public Map<String, Integer> byPart() {
        return Collections.unmodifiableMap(byPart);
    }

    /** For how many cases' constants the envelope was computed; 0 for a claim that does not bound e_k. */
    public int envelopes() {
        return envelopes;
    }

    /** How many of those stayed under the bound, which then holds for every problem with the same constants. */
    public int covered() {
        return covered;
    }

    /** The last iterate of the longest run that was covered. */
    public long horizon() {
        return horizon;
    }
}
