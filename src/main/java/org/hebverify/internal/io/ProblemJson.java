package org.hebverify.internal.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.family.Composite;
import org.hebverify.internal.family.LdRegression;
import org.hebverify.internal.family.Resisting;
import org.hebverify.internal.family.StronglyConvex;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;

/** Objectives and sets, to and from JSON. */
public final class ProblemJson {
    private static final Map<String, List<String>> FAMILIES = new TreeMap<>(Map.of(
            "power", List.of("scale", "theta", "center", "radius"),
            "max-affine", List.of("slopes", "offsets"),
            "lad", List.of("rows", "targets"),
            "svm", List.of("rows", "labels"),
            "strongly-convex", List.of("matrix", "center", "tilt", "kinks"),
            "ld", List.of("rows", "targets", "d", "minimizer"),
            "resisting", List.of("scale", "theta", "steepness", "center", "slopes", "turns")));

    private ProblemJson() {}

    public static Objective objective(Fields f) {
        String family = f.get("family").oneOf(List.copyOf(FAMILIES.keySet()));
        f.allowOnly(Stream.concat(Stream.of("family", "l1"), FAMILIES.getOrDefault(family, List.of()).stream())
                .toList());
        return f.build(() -> Composite.of(base(family, f), f.number("l1", 0)));
    }

    private static Objective base(String family, Fields f) {
        return switch (family) {
            case "power" ->
                new Power(
                        f.get("scale").number(),
                        f.get("theta").number(),
                        f.get("center").vector(),
                        f.number("radius", 0));
            case "max-affine" ->
                new MaxAffine(f.get("slopes").matrix(), f.get("offsets").vector());
            case "lad" -> new Lad(f.get("rows").matrix(), f.get("targets").vector());
            case "svm" -> new Svm(f.get("rows").matrix(), f.get("labels").vector());
            case "strongly-convex" ->
                new StronglyConvex(
                        f.get("matrix").matrix(),
                        f.get("center").vector(),
                        f.get("tilt").vector(),
                        f.get("kinks").matrix());
            case "ld" ->
                new LdRegression(
                        f.get("rows").matrix(),
                        f.get("targets").vector(),
                        f.get("d").number(),
                        f.get("minimizer").vector());
            default ->
                new Resisting(
                        f.get("scale").number(),
                        f.get("theta").number(),
                        f.get("steepness").number(),
                        f.get("center").number(),
                        f.get("slopes").vector(),
                        f.get("turns").vector());
        };
    }

    public static ConvexSet set(Fields f, int dimension) {
        String kind = f.get("kind").oneOf(List.of("all", "box", "l1-ball", "l2-ball"));
        f.allowOnly(
                switch (kind) {
                    case "all" -> List.of("kind");
                    case "box" -> List.of("kind", "lower", "upper");
                    case "l1-ball" -> List.of("kind", "radius", "free");
                    default -> List.of("kind", "radius");
                });
        return f.build(() -> switch (kind) {
            case "all" -> new WholeSpace();
            case "box" ->
                new Box(f.get("lower").vector(dimension), f.get("upper").vector(dimension));
            case "l1-ball" -> l1Ball(f, dimension);
            default -> new L2Ball(f.get("radius").number());
        });
    }

    private static L1Ball l1Ball(Fields f, int dimension) {
        double free = f.has("free") ? f.get("free").count() : 0;
        Require.that(free < dimension, "free", "below the dimension", free);
        return new L1Ball(f.get("radius").number(), (int) free);
    }

    /** Empty for a user's own objective, which no file can hold. */
    public static Optional<ObjectNode> write(Objective objective) {
        Composite parts = Composite.split(objective);
        Objective base = parts.base();
        ObjectNode node;
        if (base instanceof Power h) {
            node = family(
                    "power",
                    Json.number(h.scale()),
                    Json.number(h.theta()),
                    Json.vector(h.center()),
                    Json.number(h.radius()));
        } else if (base instanceof MaxAffine h) {
            node = family("max-affine", Json.matrix(h.slopes()), Json.vector(h.offsets()));
        } else if (base instanceof Lad h) {
            node = family("lad", Json.matrix(h.rows()), Json.vector(h.targets()));
        } else if (base instanceof Svm h) {
            node = family("svm", Json.matrix(h.rows()), Json.vector(h.labels()));
        } else if (base instanceof StronglyConvex h) {
            node = family(
                    "strongly-convex",
                    Json.matrix(h.matrix()),
                    Json.vector(h.center()),
                    Json.vector(h.tilt()),
                    Json.matrix(h.kinks()));
        } else if (base instanceof LdRegression h) {
            node = family(
                    "ld",
                    Json.matrix(h.rows()),
                    Json.vector(h.targets()),
                    Json.number(h.d()),
                    Json.vector(h.minimizer()));
        } else if (base instanceof Resisting h) {
            node = family(
                    "resisting",
                    Json.number(h.floor().scale()),
                    Json.number(h.floor().theta()),
                    Json.number(h.steepness()),
                    Json.number(h.floor().center()[0]),
                    Json.vector(h.slopes()),
                    Json.vector(h.turns()));
        } else {
            return Optional.empty();
        }
        return Optional.of(parts.l1() > 0 ? node.set("l1", Json.number(parts.l1())) : node);
    }

    private static ObjectNode family(String name, JsonNode... values) {
        ObjectNode node = Json.object().put("family", name);
        for (int i = 0; i < values.length; i++) {
            node.set(FAMILIES.getOrDefault(name, List.of()).get(i), values[i]);
        }
        return node;
    }

    /** Empty for a user's own set. */
    public static Optional<ObjectNode> write(ConvexSet set) {
        ObjectNode node = Json.object();
        if (set instanceof Box box) {
            node.put("kind", "box").set("lower", Json.vector(box.lower()));
            node.set("upper", Json.vector(box.upper()));
        } else if (set instanceof L1Ball ball) {
            node.put("kind", "l1-ball").set("radius", Json.number(ball.radius()));
            if (ball.free() > 0) {
                node.put("free", ball.free());
            }
        } else if (set instanceof L2Ball ball) {
            node.put("kind", "l2-ball").set("radius", Json.number(ball.radius()));
        } else if (set instanceof WholeSpace) {
            node.put("kind", "all");
        }
        return node.isEmpty() ? Optional.empty() : Optional.of(node);
    }

    /** The certified values, as {@code problem} in a report. G is null where no bound exists. */
    public static ObjectNode summary(Problem problem) {
        Constants constants = problem.certificate().constants();
        ObjectNode node = Json.object();
        node.set("optimum", Json.number(problem.certificate().optimum()));
        node.set("c", Json.number(constants.c()));
        node.set("G", Json.number(constants.G()));
        node.set("theta", Json.number(constants.theta()));
        return node.put("family", problem.family())
                .put("dimension", problem.objective().dimension());
    }
}
