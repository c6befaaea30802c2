package org.hebverify.internal.suite.casefile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.HullSet;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.io.Json;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;

/** Objectives and sets, to and from JSON. */
public final class ProblemJson {
    private static final List<Form<Objective>> OBJECTIVES = Families.ALL.stream()
            .map(family -> new Form<Objective>(family.name(), family.type(), family.fields()))
            .toList();

    private static final List<Form<ConvexSet>> SETS = List.of(
            new Form<>("all", WholeSpace.class, List.of()),
            new Form<>("box", Box.class, List.of("lower", "upper")),
            new Form<>("l1-ball", L1Ball.class, List.of("radius", "free=0")),
            new Form<>("l2-ball", L2Ball.class, List.of("radius")),
            new Form<>("hull", HullSet.class, List.of("points")));

    /** A type's fields are its accessors, in the order of its constructor. One with a default is NAME=NUMBER. */
    private record Form<T>(String name, Class<? extends T> type, List<String> fields) {
        List<String> keys() {
            return fields.stream().map(field -> field.replaceFirst("=.*", "")).toList();
        }

        T read(Fields f) {
            Class<?>[] kinds = new Class<?>[fields.size()];
            List<Object> values = new ArrayList<>();
            try {
                for (int i = 0; i < kinds.length; i++) {
                    String[] field = fields.get(i).split("=", -1);
                    kinds[i] = type.getMethod(field[0]).getReturnType();
                    boolean given = f.has(field[0]) || field.length == 1;
                    values.add(value(given ? f.get(field[0]) : new Fields(byDefault(field[1]), ""), kinds[i]));
                }
                return type.getConstructor(kinds).newInstance(values.toArray());
            } catch (ReflectiveOperationException e) {
                throw e.getCause() instanceof BadInput refusal ? refusal : new Fault(name + " cannot be read", e);
            }
        }

        ObjectNode write(String tag, T value) {
            ObjectNode node = Json.object().put(tag, name);
            try {
                for (String key : keys()) {
                    Object field = type.getMethod(key).invoke(value);
                    node.set(key, field instanceof Boolean flag ? BooleanNode.valueOf(flag) : Json.of(field));
                }
            } catch (ReflectiveOperationException e) {
                throw new Fault(name + " cannot be written", e);
            }
            return node;
        }
    }

    /** The kinds of set that are drawn at random, by their names in a case file. Only the adversary builds a hull. */
    public static final List<String> SET_KINDS = SETS.stream()
            .filter(form -> form.type != HullSet.class)
            .map(Form::name)
            .toList();

    private ProblemJson() {}

    /** Its name in a case file; empty for a user's own set. */
    public static Optional<String> kind(ConvexSet set) {
        return SETS.stream()
                .filter(form -> form.type.isInstance(set))
                .findFirst()
                .map(Form::name);
    }

    private static JsonNode byDefault(String text) {
        return text.equals("false") ? BooleanNode.FALSE : Json.number(Double.parseDouble(text));
    }

    private static Object value(Fields f, Class<?> kind) {
        if (kind == boolean.class) {
            if (!f.node().isBoolean()) {
                throw new BadInput(f.path() + " must be true or false");
            }
            return f.node().booleanValue();
        }
        if (kind == int.class) {
            Require.that(f.count() <= Integer.MAX_VALUE, f.path(), "a smaller number", f.count());
            return (int) f.count();
        }
        return kind == double.class ? (Object) f.number() : kind == double[].class ? f.vector() : f.matrix();
    }

    private static <T> T read(Fields f, List<Form<T>> forms, String... shared) {
        List<String> names = forms.stream().map(Form::name).toList();
        Form<T> form = forms.get(
                names.indexOf(f.get(shared[0]).oneOf(names.stream().sorted().toList())));
        f.allowOnly(Stream.concat(Stream.of(shared), form.keys().stream()).toList());
        return f.build(() -> form.read(f));
    }

    private static <T> Optional<ObjectNode> write(T value, List<Form<T>> forms, String tag) {
        return forms.stream()
                .filter(form -> form.type.isInstance(value))
                .findFirst()
                .map(form -> form.write(tag, value));
    }

    public static Objective objective(Fields f) {
        Objective base = read(f, OBJECTIVES, "family", "l1");
        return f.build(() -> Composite.of(base, f.number("l1", 0)));
    }

    public static ConvexSet set(Fields f, int dimension) {
        Stream.of("lower", "upper").filter(f::has).forEach(end -> f.get(end).vector(dimension));
        if (f.has("points")) {
            Require.matrix(f.path() + ".points", f.get("points").matrix(), dimension);
        }
        ConvexSet set = read(f, SETS, "kind");
        Require.that(f.number("free", 0) < dimension, f.path() + ".free", "below the dimension", f.number("free", 0));
        return set;
    }

    /** Empty for a user's own objective, which no file can hold. */
    public static Optional<ObjectNode> write(Objective objective) {
        Composite parts = Composite.split(objective);
        return write(parts.base(), OBJECTIVES, "family")
                .map(node -> parts.l1() > 0 ? node.set("l1", Json.number(parts.l1())) : node);
    }

    /** Empty for a user's own set. */
    public static Optional<ObjectNode> write(ConvexSet set) {
        return write(set, SETS, "kind");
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
