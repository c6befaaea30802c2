package org.hebverify.pinned;

import static java.lang.Math.abs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Parameter;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Mix;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.theorems.catalogue.Lemma;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.pinned.Pin.Replayed;
import org.hebverify.problem.Constants;

/** Chooses a claim's pins. It knows the claim only through its draws and its verdicts, so it serves any claim. */
final class Pinner {
    private static final double BUDGET = 3e5;
    private static final int DRAWS = 4000;

    /** Of the characters in a case, so that a reader can take it in. */
    private static final int LONGEST = 600;

    /** Cases whose numbers are moved in search of the edges, and those that are pinned in any event. */
    private static final int SCANNED = 40;

    private static final int TYPICAL = 5;

    /** How far from an edge to pin, as a share of the number: the nearest at which the run stays within range. */
    private static final double[] MARGINS = {1e-6, 1e-3, 3e-2};

    private static final double[] FACTORS = {1.00001, 1.1, 2, 10, 1000};

    private final SuiteClaim claim;
    private final Map<String, Integer> edges = new HashMap<>();

    Pinner(SuiteClaim claim) {
        this.claim = claim;
    }

    /** The constants are written out, so that the pin does not move with the certifier's. */
    Pin worst(Case testCase) {
        ObjectNode file = new CaseFile(claim, testCase).json().orElseThrow();
        if (claim.concernsProblem() && Double.isFinite(testCase.constants().G())) {
            file.withObject("constants")
                    .put("c", testCase.constants().c())
                    .put("G", testCase.constants().G());
        }
        Replayed run = Replayed.of(claim, file, Work.CHECKED);
        return new Pin(
                        Pin.WORST,
                        file,
                        Json.object(),
                        run.verdict(),
                        List.of(),
                        List.of(run.result().worst()))
                .steady(claim)
                .orElseThrow(
                        () -> new AssertionError("rounding decides the verdict on the worst case of " + claim.id()));
    }

    /** Typical cases, of each part if there are parts, and cases on both sides of every edge that is found. */
    List<Pin> others() {
        List<Pin> pins = new ArrayList<>();
        for (String part : claim.parts().keySet()) {
            Set<Double> thetas = new HashSet<>();
            for (ObjectNode base : bases(part, part.isEmpty() ? SCANNED : SCANNED / 8)) {
                List<Pin> found = edges(base);
                double theta = replay(base, Json.object())
                        .orElseThrow()
                        .testCase()
                        .constants()
                        .theta();
                boolean alike =
                        claim.parts().get(part).low() == claim.parts().get(part).high() || !claim.concernsProblem();
                boolean typical =
                        thetas.size() < (part.isEmpty() ? TYPICAL : 1) && thetas.add(alike ? thetas.size() : theta);
                if (typical || !found.isEmpty()) {
                    pins.add(pin("typical", base, Json.object()).orElseThrow());
                    pins.addAll(found);
                }
            }
        }
        return pins;
    }

    /** Small drawn cases with constants of their own, which lie at no edge. */
    private List<ObjectNode> bases(String part, int wanted) {
        Population population = new Population(
                Families.generated(claim.needsL1Term()), claim.parts().get(part), Mix.EASY);
        SplittableRandom random = new SplittableRandom((claim.id() + part).hashCode());
        List<ObjectNode> bases = new ArrayList<>();
        for (int i = 0;
                i < DRAWS && bases.size() < wanted && !population.families().isEmpty();
                i++) {
            // Every other draw is of the first family, whose θ is one of its numbers.
            int family = i % 2 == 0 ? 0 : random.nextInt(population.families().size());
            Draw.Choices choices =
                    new Draw(family, 1, i, random.doubles(Draw.UNIFORMS).toArray()).choices();
            try {
                Case blank =
                        claim.concernsProblem() ? weakened(population.blank(family, 1, choices), random) : Lemma.BLANK;
                Case testCase = claim.draw(SuiteClaim.about(part, blank), choices.parameters(), 200);
                ObjectNode file = new CaseFile(claim, testCase).json().orElseThrow();
                if (file.toString().length() <= LONGEST
                        && pin("", file, Json.object())
                                .filter(pin -> !pin.verdict().equals(Pin.MET)
                                        && !pin.verdict().equals("not-applicable"))
                                .isPresent()) {
                    bases.add(file);
                }
            } catch (Discard e) {
                continue;
            }
        }
        return bases;
    }

    private static Case weakened(Case testCase, SplittableRandom random) {
        Constants constants = testCase.constants();
        return testCase.with(new Constants(
                Numbers.tidy(constants.c() * random.nextDouble(0.7, 0.95)),
                Double.isFinite(constants.G())
                        ? Numbers.tidy(constants.G() * random.nextDouble(1.05, 1.5))
                        : constants.G(),
                constants.theta()));
    }

    private Optional<Replayed> replay(ObjectNode base, ObjectNode change, double budget) {
        try {
            return Optional.of(Replayed.of(claim, Pin.changed(base, change), budget));
        } catch (BadInput | Uncertifiable e) {
            return Optional.empty();
        }
    }

    private Optional<Replayed> replay(ObjectNode base, ObjectNode change) {
        return replay(base, change, BUDGET);
    }

    /** The pin of a case, with the checks that its last digits do not move; empty if they move its verdict. */
    private Optional<Pin> pin(String name, ObjectNode base, ObjectNode change) {
        Replayed run = replay(base, change).orElse(null);
        if (run == null
                || run.verdict().equals("undecided")
                || (!run.result().ran()
                        && run.result().work() > 0
                        && !run.verdict().equals(Pin.MET))) {
            return Optional.empty();
        }
        ObjectNode file = Pin.changed(base, change);
        List<Replayed> nudged = new ArrayList<>();
        for (String pointer : numbers(file)) {
            double value = file.at(pointer).asDouble();
            // Whole numbers and halves are exact in any arithmetic.
            if (2 * value != Math.rint(2 * value) && !pointer.startsWith("/objective")) {
                for (double factor : new double[] {1 - 1e-13, 1 + 1e-13}) {
                    replay(file, change(pointer, value * factor)).ifPresent(nudged::add);
                }
            }
        }
        if (nudged.stream()
                .anyMatch(other ->
                        !other.verdict().equals(run.verdict()) || !other.span().equals(run.span()))) {
            return Optional.empty();
        }
        int last = run.checks().size() - 1;
        List<Check> values = (claim.isTolerance() || last < 0
                        ? IntStream.empty()
                        : change.isEmpty() ? IntStream.of(0, Math.min(1, last), last / 2, last) : IntStream.of(last))
                .sorted()
                .distinct()
                .mapToObj(run.checks()::get)
                .filter(check -> Double.isFinite(check.allowance())
                        && nudged.stream()
                                .allMatch(other -> other.at(check.k())
                                        .filter(moved -> Pin.agree(check, moved, 1e-10))
                                        .isPresent()))
                .toList();
        // A tolerance pins only the length of its run.
        boolean spans = !claim.isTolerance() || claim.numbersIterates();
        return new Pin(name, base, change, run.verdict(), spans ? run.span() : List.of(), values).steady(claim);
    }

    private static ObjectNode change(String pointer, double value) {
        return Json.object().set(pointer, Json.number(value));
    }

    private static List<String> numbers(ObjectNode file) {
        List<String> pointers = new ArrayList<>(List.of("/objective/theta", "/constants/c", "/constants/G"));
        file.get("parameters").fieldNames().forEachRemaining(name -> pointers.add("/parameters/" + name));
        return pointers.stream().filter(pointer -> file.at(pointer).isNumber()).toList();
    }

    private List<Pin> edges(ObjectNode base) {
        List<Pin> pins = new ArrayList<>();
        for (String pointer : numbers(base)) {
            double value = base.at(pointer).asDouble();
            double[] up = Arrays.stream(FACTORS)
                    .map(factor -> value + (factor - 1) * (value == 0 ? 1 : abs(value)))
                    .toArray();
            double[] down = DoubleStream.concat(
                            Arrays.stream(FACTORS)
                                    .map(factor -> value > 0 ? value / factor : value - (factor - 1) * abs(value)),
                            DoubleStream.of(0, -1))
                    .toArray();
            pins.addAll(edge(base, pointer, up));
            pins.addAll(edge(base, pointer, down));
        }
        if (claim.concernsProblem()) {
            Case testCase = replay(base, Json.object()).orElseThrow().testCase();
            ObjectNode unbounded = Json.object().set("/set", Json.object().put("kind", "all"));
            ObjectNode solved = Json.object()
                    .set("/start", Json.vector(testCase.problem().certificate().nearest(testCase.start())));
            ObjectNode noG = unbounded
                    .deepCopy()
                    .set(
                            "/constants",
                            Json.object().put("c", testCase.constants().c()));
            for (ObjectNode change : List.of(unbounded, solved, noG)) {
                unmet(base, change)
                        .filter(this::wanted)
                        .flatMap(words -> pin("outside: " + words, base, change).filter(pin -> count(words)))
                        .ifPresent(pins::add);
            }
        }
        return pins;
    }

    /** The first hypothesis that fails, less its numbers; empty text if all are met; empty if this is no case. */
    private Optional<String> unmet(ObjectNode base, ObjectNode change) {
        return replay(base, change, -1)
                .map(run -> run.result().unmet().stream().findFirst().orElse("").replaceFirst(": [^:]*$", ""));
    }

    /** The limits of doubles and of the certifier are no part of a statement. */
    private boolean wanted(String words) {
        return !words.isEmpty()
                && !words.matches(".*(certified|doubles|1e100).*")
                && edges.getOrDefault(words, 0) < (claim.parts().size() == 1 ? 3 : 1);
    }

    private boolean count(String words) {
        return edges.merge(words, 1, Integer::sum) > 0;
    }

    /** Moves one number through {@code values} until a hypothesis fails, and pins both sides of that edge. */
    private List<Pin> edge(ObjectNode base, String pointer, double[] values) {
        Replayed run = replay(base, Json.object(), -1).orElseThrow();
        boolean whole = claim.parameters(run.testCase().parameters()).stream()
                .anyMatch(p -> p.kind() == Parameter.Kind.COUNT && pointer.equals("/parameters/" + p.name()));
        DoubleFunction<Optional<String>> unmet = x -> unmet(base, change(pointer, whole ? Math.rint(x) : x));
        double inside = base.at(pointer).asDouble();
        double outside = Double.NaN;
        for (int i = 0; i < values.length && Double.isNaN(outside); i++) {
            if (unmet.apply(values[i]).equals(Optional.of(""))) {
                inside = values[i];
            } else {
                outside = values[i];
            }
        }
        if (Double.isNaN(outside)) {
            return List.of();
        }
        for (int i = 0; i < 45; i++) {
            double middle = (inside + outside) / 2;
            if (unmet.apply(middle).equals(Optional.of(""))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        String words = unmet.apply(outside).orElse("");
        return wanted(words) ? sides(base, pointer, words, inside, Math.signum(outside - inside), whole) : List.of();
    }

    private List<Pin> sides(
            ObjectNode base, String pointer, String words, double edge, double outwards, boolean whole) {
        double round = Math.rint(2 * edge) / 2;
        boolean isRound = abs(edge - round) < 1e-9 && abs(round) <= 2 && !whole;
        double size = isRound && round == 0 ? 1 : abs(edge);
        BiFunction<String, Double, Optional<Pin>> side = (name, offset) -> pin(
                name + ": " + words,
                base,
                Json.object()
                        .set(
                                pointer,
                                whole
                                        ? Json.number(Math.rint(edge + Math.signum(offset) * 0.5))
                                        : PinFile.rounded(edge + offset * size, 9)));
        List<Pin> inside = Arrays.stream(MARGINS)
                .mapToObj(margin -> side.apply("inside", -outwards * margin))
                .flatMap(Optional::stream)
                .filter(pin -> !pin.verdict().equals("not-applicable"))
                .limit(1)
                .toList();
        Optional<Pin> outside = side.apply("outside", outwards * MARGINS[0])
                .filter(pin -> pin.verdict().equals("not-applicable"));
        if (inside.isEmpty() || outside.isEmpty()) {
            return List.of();
        }
        // A round edge tells a strict inequality from a weak one.
        Optional<Pin> at = isRound && !edges.containsKey(words)
                ? pin("at: " + words, base, change(pointer, round))
                : Optional.empty();
        count(words);
        return Stream.of(inside.stream(), at.stream(), outside.stream())
                .flatMap(pins -> pins)
                .toList();
    }
}
