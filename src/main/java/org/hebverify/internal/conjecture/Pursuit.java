package org.hebverify.internal.conjecture;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Seeds;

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
        if (last < question.from || (last <= after && after > 1) || findings.isUndefined()) {
            return;
        }
        Scout scout = new Scout(question, posed, after, last, (int) max(12, min(1000, steps / last)));
        List<Lead> leads = new ArrayList<>(scout.leads(Seeds.derive(seed, end)));
        // Where the conjecture was weakest so far, it may fail later.
        carried.forEach(
                lead -> leads.add(new Lead(question, lead.line.with("steps", last - 1.0), after, 1, lead.tactic)));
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
            resist(new Aim(lead, 1, k));
        }
        List<Lead> sure = best(leads, lead -> lead.resisted.first == Lead.NEVER ? 0 : 1.0 / lead.resisted.first, 4);
        if (!sure.isEmpty() && !findings.refuted()) {
            sure.forEach(this::onLine);
            onCube(leads);
            // A kink, and cuts that are held back, need a G well above the growth term's own slope.
            List<Lead> roomy = best(leads, lead -> lead.resisted.ratio * Lasting.room(lead.line), 2);
            roomy.forEach(this::onLine);
            press(sure, roomy.isEmpty() ? carried.get(0) : roomy.get(0));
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

    /** One dimension allows any length of run. */
    private void onLine(Lead lead) {
        judge(lead.line);
        Lasting.kink(lead.line).ifPresent(this::judge);
    }

    /** Tries the lead that loses least by the limit on the dimension. */
    private void onCube(List<Lead> leads) {
        for (Lead lead : best(leads, lead -> lead.resisted.ratio * Lasting.share(lead.line), 1)) {
            if (!findings.refuted() && lead.resisted.ratio * Lasting.share(lead.line) > 1) {
                Lasting.cube(lead.line.with("steps", lead.resisted.at - 1.0)).ifPresent(this::judge);
            }
        }
    }

    /** A resisting function to build: cuts from one iterate to another, where the run ends. */
    private record Aim(Lead lead, long firstCut, long last) {
        double cost() {
            return (last - firstCut + 12.0) * last;
        }
    }

    /** The adversary foretells a violation, so the cheapest functions that should show it are run, within a budget. */
    private void press(List<Lead> sure, Lead roomy) {
        List<Aim> aims = new ArrayList<>();
        sure.forEach(lead -> aims.add(new Aim(lead, 1, lead.resisted.first)));
        if (aims.get(0).cost() > LARGEST / 16) {
            // Sharp cuts act at every scale, so for θ = 1 they cannot be held back.
            Stream.of(sure.get(0), roomy)
                    .distinct()
                    .filter(lead -> lead.line.constants().theta() < 1 && lead.resisted.first != Lead.NEVER)
                    .forEach(lead -> delayed(lead, aims));
        }
        aims.sort(Comparator.comparingDouble(Aim::cost));
        double left = 1.1 * LARGEST;
        for (Aim aim : aims) {
            if (!findings.refuted() && aim.cost() <= min(left, LARGEST)) {
                left -= aim.cost();
                resist(aim);
            }
        }
    }

    /** Functions that resist only the last steps before an iterate need fewer dimensions. */
    private void delayed(Lead lead, List<Aim> aims) {
        long first = lead.resisted.first;
        long peak = lead.resisted.at;
        for (long end : LongStream.of(min(peak, first + first / 4), min(peak, 2 * first), peak)
                .distinct()
                .toArray()) {
            for (double cost = LARGEST / 256; cost <= LARGEST; cost *= 4) {
                long firstCut = end - (long) (cost / end) + 12;
                if (firstCut > 1 && firstCut < end) {
                    Case line = lead.line.with("steps", end - 1.0);
                    Lead late = new Lead(question, line, firstCut, firstCut, lead.tactic);
                    if (late.resisted.first != Lead.NEVER) {
                        aims.add(new Aim(late, firstCut, late.resisted.first));
                        break;
                    }
                }
            }
        }
    }

    private void resist(Aim aim) {
        // Measuring the error is a third of the cost, so a large run is checked only near its end.
        long from = aim.cost() > LARGEST / 4 ? max(question.from, aim.last() - 100) : question.from;
        if (aim.last() >= from) {
            new Adversary(aim.lead().line, question.statement, aim.firstCut(), aim.lead().tactic)
                    .build(aim.last())
                    .ifPresent(c -> judge(c.with("from", (double) from)));
        }
    }

    private void judge(Case c) {
        findings.aimed(c, posed.judge().judge(c));
    }
}
