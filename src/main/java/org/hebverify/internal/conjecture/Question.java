package org.hebverify.internal.conjecture;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.base.Require;

/** A conjecture as {@code heb try} is given it: a statement, and the ranges over which it is said to hold. */
public final class Question {
    /** {@code heb check} replays this many steps of a small problem within its budget. */
    private static final long LONGEST = 10_000_000;

    final Exponents exponents;
    final Statement statement;
    final Map<String, Range> lets = new LinkedHashMap<>();
    final long from;
    final long horizon;
    private final Parameters text;

    /** The names that an assumption equates with k, which only whole numbers can meet. */
    private final Set<String> horizons = new HashSet<>();

    /** The options, as typed. */
    public record Options(
            String theta,
            String step,
            String bound,
            String of,
            String at,
            long from,
            long horizon,
            List<String> assumptions,
            List<String> lets) {}

    public Question(Options given) {
        Range theta = Range.parse("--theta", given.theta());
        Require.that(theta.low() > 0, "--theta", "in (0, 1]", theta.low());
        Require.that(theta.high() <= 1, "--theta", "in (0, 1]", theta.high());
        exponents = new Exponents(theta.low(), theta.high());
        from = given.from();
        horizon = given.horizon();
        Require.that(horizon >= 1 && horizon <= LONGEST, "--steps", "from 1 to " + LONGEST, (double) horizon);
        Require.that(from >= 1 && from <= horizon, "--from", "from 1 to --steps, " + horizon, (double) from);
        Parameters parameters = Parameters.NONE
                .with("step", given.step())
                .with("bound", given.bound())
                .with("of", given.of())
                .with("at", given.at());
        if (!given.assumptions().isEmpty()) {
            parameters = parameters.with("assume", String.join("; ", given.assumptions()));
        }
        text = parameters.with("from", (double) from);
        given.lets().forEach(this::let);
        // Read with every name, for the hints; then without those that no formula uses.
        Statement all = Statement.read(named(), "--");
        lets.keySet().removeIf(name -> !all.uses(name));
        statement = Statement.read(named(), "--");
        for (String assumption : given.assumptions()) {
            List<String> sides = List.of(assumption.replaceAll("[\\s()]", "").split("=="));
            if (sides.contains("k")) {
                horizons.addAll(sides);
            }
        }
    }

    private void let(String option) {
        String[] sides = option.split("=", 2);
        if (sides.length < 2) {
            throw new BadInput("--let must be NAME=LOW..HIGH or NAME=NUMBER, but is '" + option + "'");
        }
        String name = sides[0].strip();
        Statement.requireFree("--let", name);
        if (lets.put(name, Range.parse("--let " + name, sides[1])) != null) {
            throw new BadInput("--let gives '" + name + "' twice");
        }
    }

    private Parameters named() {
        Parameters parameters = text;
        for (String name : lets.keySet()) {
            parameters = parameters.with(name, 0);
        }
        return parameters;
    }

    /** Completes a case, up to the iterate {@code last}, and moves it inside the assumptions if it can. */
    Case complete(Case blank, Knobs knobs, long last) {
        Case c = blank.with(text);
        for (Map.Entry<String, Range> let : lets.entrySet()) {
            double value = draw(let.getValue(), knobs);
            c = c.with(
                    let.getKey(),
                    horizons.contains(let.getKey()) ? let.getValue().clamp(Math.rint(value)) : value);
        }
        return Repair.meet(this, c.with("steps", last - 1.0), knobs);
    }

    /** Every decade of a range comes up, also of one that reaches 0. */
    private static double draw(Range range, Knobs knobs) {
        if (range.low() == range.high()) {
            return range.low();
        }
        if (range.low() > 0 && Double.isFinite(range.high() / range.low())) {
            return knobs.logBetween(range.high(), range.low());
        }
        double value = knobs.between(range.high(), range.low());
        return range.clamp(value * Math.min(1, knobs.logBetween(1e6, 1e-6)));
    }
}
