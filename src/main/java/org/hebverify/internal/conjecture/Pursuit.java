package org.hebverify.internal.conjecture;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.truth.Certifier;
import org.hebverify.internal.truth.Uncertifiable;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Power;

/** Scouts a band of iterates, then builds real functions on the best leads and judges them. */
final class Pursuit {
    /** Steps times dimensions of the largest run that {@code heb check} replays within its default budget. */
    private static final double LARGEST = 3.9e8;

    /** The same for a run that is only expected to come near the bound. */
    private static final double MODEST = 1.5e6;

    private final Question question;
    private final long seed;
    private final Posed posed;
    private final Findings findings = new Findings();
    private List<Lead> carried = List.of();

    Pursuit(Question question, long seed) {
        this.question = question;
        this.seed = seed;
        posed = new Posed(question, question.horizon);
    }

    Findings findings() {
        return findings;
    }

    /** Attacks the iterates beyond {@code after} up to {@code end}, foretelling about {@code steps} steps in all. */
    void band(long after, long end, double steps) {
        long last = min(end, question.horizon);
        if (last < question.from || (last <= after && after > 1) || findings.settled()) {
            return;
        }
        Scout scout = new Scout(question, posed, after, last, (int) max(12, min(1000, steps / last)));
        List<Lead> leads = new ArrayList<>(scout.leads(Seeds.derive(seed, end)));
        // Where the conjecture was weakest so far, it may fail later.
        carried.forEach(lead -> leads.add(new Lead(question, lead.line.with("steps", last - 1.0), after, 1, Lead.NEVER)));
        findings.refused(scout.unmet());
        leads.forEach(lead -> findings.scouted(question, lead));
        leads.stream()
                .filter(lead -> lead.undefined != Lead.NEVER)
                .limit(1)
                .forEach(lead -> judge(lead.line.with("steps", (double) min(last - 1, lead.undefined))));

        boolean late = last > Posed.SHORT;
        carried = best(leads, lead -> lead.resisted.ratio, 3);
        for (Lead lead : best(leads, lead -> max(lead.resisted.ratio, lead.envelope.ratio), late ? 3 : 12)) {
            onLine(lead);
        }
        for (Lead lead : best(leads, lead -> lead.resisted.ratio, late ? 2 : 12)) {
            long k = lead.resisted.at * lead.resisted.at <= MODEST ? lead.resisted.at : (long) Math.sqrt(MODEST);
            resist(lead, 1, k);
        }
        List<Lead> sure = best(leads, lead -> lead.resisted.first == Lead.NEVER ? 0 : 1.0 / lead.resisted.first, 4);
        if (!sure.isEmpty() && !findings.refuted()) {
            sure.forEach(this::onLine);
            press(sure, leads);
        }
        findings.undefined(posed.undefined());
    }

    private static List<Lead> best(List<Lead> leads, ToDoubleFunction<Lead> merit, int count) {
        return leads.stream()
                .filter(lead -> merit.applyAsDouble(lead) > 0)
                .sorted(Comparator.comparingDouble(merit).reversed())
                .limit(count)
                .toList();
    }

    /** One dimension allows any length of run: the power function, and for θ = 1 a kink with slopes c and G. */
    private void onLine(Lead lead) {
        Case line = lead.line;
        judge(line);
        if (line.constants().theta() == 1) {
            double center = ((Power) line.objective()).center()[0];
            double[] slopes = {line.constants().c(), -line.constants().G()};
            MaxAffine kink = new MaxAffine(new double[][] {{slopes[0]}, {slopes[1]}}, Vectors.times(-center, slopes));
            try {
                judge(new Case(Certifier.certify(kink, line.set()), line.start(), line.constants(), line.parameters()));
            } catch (Uncertifiable e) {
                findings.refused(e.getMessage());
            }
        }
    }

    /** The adversary foretells a violation. Cheap functions go first: those that resist only the last steps before it. */
    private void press(List<Lead> sure, List<Lead> all) {
        Lead earliest = sure.get(0);
        List<Lead> hopes = List.of(earliest, best(all, lead -> lead.resisted.ratio, 1).get(0));
        for (long cuts = 32; cuts <= 512; cuts *= 4) {
            for (Lead lead : hopes) {
                late(lead, cuts, LARGEST / 16);
            }
        }
        double left = LARGEST;
        for (Lead lead : sure) {
            long k = lead.resisted.first;
            if (!findings.refuted() && (double) k * k <= left) {
                left -= (double) k * k;
                resist(lead, 1, k);
            }
        }
        for (Lead lead : hopes) {
            long cuts = (long) (left / lead.resisted.at) - 16;
            left -= late(lead, cuts, left);
        }
    }

    /** Resists that many steps before the lead's peak, if this is affordable and promising. Returns the cost. */
    private double late(Lead lead, long cuts, double most) {
        long peak = lead.resisted.at;
        long first = peak - cuts + 1;
        if (findings.refuted() || cuts < 1 || first <= 1 || (double) cuts * peak > most) {
            return 0;
        }
        if (lead.line.constants().theta() == 1) {
            // Sharp cuts act at every scale, so they answer from the start and the run cannot be foretold.
            if ((double) cuts * peak > LARGEST / 16) {
                return 0;
            }
            resist(lead, first, peak);
            return (double) cuts * peak;
        }
        long k = new Lead(question, lead.line.with("steps", peak - 1.0), first, first, lead.riseFrom).resisted.first;
        if (k == Lead.NEVER) {
            return 0;
        }
        resist(lead, first, k);
        return (double) (k - first) * k;
    }

    private void resist(Lead lead, long firstCut, long last) {
        if (last >= question.from) {
            new Adversary(lead.line, question.statement, firstCut, lead.riseFrom)
                    .build(last)
                    .ifPresent(this::judge);
        }
    }

    private void judge(Case c) {
        findings.aimed(c, posed.judge().judge(c));
    }
}
