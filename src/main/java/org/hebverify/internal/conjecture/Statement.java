package org.hebverify.internal.conjecture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.base.BadInput;

/** What a conjecture says, parsed. It is kept in a case's parameters as text, beside the values of its own names. */
record Statement(Formula step, Formula bound, Of of, At at, List<Formula> assumptions, List<String> lets) {
    static final List<Parameter> PARAMETERS = List.of(
            new Parameter("step", Parameter.Kind.TEXT),
            new Parameter("bound", Parameter.Kind.TEXT),
            new Parameter("of", Parameter.Kind.TEXT).optional(),
            new Parameter("at", Parameter.Kind.TEXT).optional(),
            new Parameter("assume", Parameter.Kind.TEXT).optional(),
            new Parameter("from", Parameter.Kind.COUNT).optional(),
            new Parameter("steps", Parameter.Kind.COUNT));

    enum Of {
        DISTANCE,
        GAP
    }

    enum At {
        LAST,
        BEST,
        AVERAGE
    }

    /** {@code prefix} stands before a parameter's name in a message. */
    static Statement read(Parameters given, String prefix) {
        List<String> lets =
                given.asMap().keySet().stream().filter(name -> !isOwn(name)).toList();
        lets.forEach(name -> requireFree(name, name));
        List<Formula> assumptions = new ArrayList<>();
        for (String text : given.has("assume") ? given.text("assume").split(";", -1) : new String[0]) {
            Formula assumption = Formula.parse(prefix + "assume", text.strip(), lets, false);
            if (assumption.steps().stream().noneMatch(step -> step.op().compares())) {
                throw new BadInput(
                        prefix + "assume needs a comparison, as in kappa>=2, but is '" + assumption.text() + "'");
            }
            assumptions.add(assumption);
        }
        return new Statement(
                Formula.parse(prefix + "step", given.text("step"), lets, true),
                Formula.parse(prefix + "bound", given.text("bound"), lets, false),
                choice(given, prefix, "of", Of.values()),
                choice(given, prefix, "at", At.values()),
                List.copyOf(assumptions),
                lets);
    }

    private static boolean isOwn(String name) {
        return PARAMETERS.stream().anyMatch(parameter -> parameter.name().equals(name));
    }

    static void requireFree(String label, String name) {
        if (!Syntax.NAME.matcher(name).matches()) {
            throw new BadInput(label + ": a name is a letter and then letters or digits, but this is '" + name + "'");
        }
        if (isOwn(name)
                || Stream.of(Formula.OF_THE_RUN, Formula.OF_THE_PROBLEM, Syntax.FUNCTIONS)
                        .anyMatch(taken -> taken.contains(name))) {
            throw new BadInput(label + ": the name '" + name + "' is taken"
                    + (Formula.OF_THE_PROBLEM.contains(name) ? "; an assumption can restrict it" : ""));
        }
    }

    private static <T extends Enum<T>> T choice(Parameters given, String prefix, String name, T[] choices) {
        if (!given.has(name)) {
            return choices[0];
        }
        return Arrays.stream(choices)
                .filter(choice -> word(choice).equals(given.text(name)))
                .findFirst()
                .orElseThrow(() -> new BadInput(prefix + name + " must be one of "
                        + Arrays.stream(choices).map(Statement::word).collect(Collectors.joining(", "))
                        + ", but is '" + given.text(name) + "'"));
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the step depends on the iterate, as Polyak's does. */
    boolean adaptive() {
        return step.uses("gap") || step.uses("gnorm");
    }

    /** The key recursion says nothing of the gap, of a mean, or of steps that are not known beforehand. */
    boolean hasEnvelope() {
        return of == Of.DISTANCE && at != At.AVERAGE && !adaptive();
    }

    boolean uses(String name) {
        return step.uses(name) || bound.uses(name) || assumptions.stream().anyMatch(formula -> formula.uses(name));
    }

    /** The assumptions that choose problems. */
    List<Formula> onProblem() {
        return assumptions.stream().filter(formula -> !formula.uses("k")).toList();
    }

    /** The assumptions that choose iterates. */
    Evaluator[] onIterate(Setting setting) {
        return assumptions.stream()
                .filter(formula -> formula.uses("k"))
                .map(formula -> new Evaluator(formula, setting))
                .toArray(Evaluator[]::new);
    }

    /** The left side of the inequality. */
    String observed() {
        String point = at == At.LAST ? "x_k" : at == At.BEST ? "x_i" : "mean of x_1..x_k";
        return (at == At.BEST ? "min over i <= k of " : "")
                + (of == Of.GAP ? "h(" + point + ") - h*" : "d(" + point + ", X)^2");
    }
}
