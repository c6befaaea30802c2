package org.hebverify.internal.suite.job;

import static java.lang.Math.max;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.internal.suite.adversary.Adversary;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.adversary.Target;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.worstcase.StepTable;

/** Chooses the iterates and the constants at which the adversary is aimed, and runs the functions that it finds. */
final class OptimisedAttack {
    /** The operations for one claim at the usual effort: about a second. */
    private static final double BUDGET = 1.2e9;

    /** Nothing can be gained where a real run comes this near the upper bound. */
    private static final double ATTAINED = 0.99;

    /** An iterate, and the constants to begin with. */
    private record Aim(Lead lead, int k) {
        Target target() {
            return new Target(lead.table().statement(), lead.table().scalarCase(), lead.squaredDiameter(), k, true);
        }

        double cost() {
            return Adversary.cost(target());
        }
    }

    private final Judge judge;
    private final Findings findings;
    private final double budget;
    private final Adversary adversary;

    OptimisedAttack(Judge judge, Findings findings, long seed, AttackEffort effort) {
        this.judge = judge;
        this.findings = findings;
        budget = BUDGET * effort.factor();
        adversary = new Adversary(
                judge,
                seed,
                budget,
                text -> effort.progress().accept(judge.claim().id() + ": " + text));
    }

    /** @param leads the sets of constants that were searched, best first within each band of iterates */
    void run(List<Lead> leads) {
        for (Aim aim : aims(leads)) {
            if (isSettled()) {
                return;
            }
            Target target = aim.target();
            adversary
                    .optimise(
                            target,
                            bestKnown(aim),
                            target.statement().isAdaptive() && aim.cost() < budget / 12 ? 3 : 1,
                            Double.POSITIVE_INFINITY)
                    .ifPresent(worst -> {
                        findings.run(judge, () -> worst);
                        findings.attackedTo = max(findings.attackedTo, aim.k());
                    });
        }
    }

    /** Whether the verdict and the worst ratio are both known. */
    private boolean isSettled() {
        double upper = findings.upperPeak.ratio();
        return upper > 0 && findings.highest() >= ATTAINED * upper && (upper <= 1 || findings.refuted());
    }

    /** Where the upper bound is highest, the first iterates, the last one that a third of the budget reaches, and one between. */
    private List<Aim> aims(List<Lead> leads) {
        Map<Integer, Aim> aims = new LinkedHashMap<>();
        StepTable atPeak = findings.atUpperPeak;
        if (atPeak != null) {
            Aim aim = new Aim(new Lead(atPeak, atPeak.sizes(), List.of(), 0), (int) findings.upperPeak.k());
            aims.put(aim.k(), aim);
        }
        aims.values().removeIf(aim -> aim.cost() > budget / 2);
        firstWithin(leads, budget / 3).or(() -> firstWithin(leads, budget)).ifPresent(first -> {
            StepTable table = first.lead().table();
            int reach = first.k();
            while (reach < table.last() && new Aim(first.lead(), reach + 1).cost() <= budget / 3) {
                reach++;
            }
            for (int k : new int[] {
                first.k(), table.checkedUpTo(reach), table.checkedFrom(first.k() + 1L), table.checkedUpTo(reach / 3)
            }) {
                if (k > 0 && k <= reach) {
                    aims.putIfAbsent(k, new Aim(first.lead(), k));
                }
            }
        });
        return List.copyOf(aims.values());
    }

    /** The first checked iterate of the best lead for which that costs no more than this. */
    private static Optional<Aim> firstWithin(List<Lead> leads, double cost) {
        return leads.stream()
                .map(lead -> new Aim(lead, lead.table().checkedFrom(1)))
                .filter(aim -> aim.k() > 0 && aim.cost() <= cost)
                .findFirst();
    }

    /** The best of the hand-built functions with the aim's constants, as a start. A fixed schedule needs none. */
    private Optional<Case> bestKnown(Aim aim) {
        if (!aim.lead().table().statement().isAdaptive()) {
            return Optional.empty();
        }
        return adversary.bestOf(aim.target(), aim.lead().hardFunctions(judge).aimedAt(aim.k()));
    }
}
