package org.hebverify.internal.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.base.Vectors;

/** A place in a JSON document. Each getter refuses a wrong value with the path to it, such as {@code objective.rows[2]}. */
public record Fields(JsonNode node, String path) {
    public boolean has(String name) {
        return object().hasNonNull(name);
    }

    public Fields get(String name) {
        if (!has(name)) {
            throw new BadInput(child(name) + " is missing" + nearMiss(name));
        }
        return new Fields(node.get(name), child(name));
    }

    private String nearMiss(String name) {
        List<String> others =
                names().stream().filter(other -> !other.equals(name)).toList();
        return Spelling.nearest(name, others)
                .map(other -> "; is '" + other + "' a misspelling of it?")
                .orElse("");
    }

    public List<String> names() {
        return object().properties().stream().map(Map.Entry::getKey).toList();
    }

    /** Refuses any other field, so that a misspelt one is never silently ignored. */
    public void allowOnly(Collection<String> known) {
        for (String name : names()) {
            if (!known.contains(name)) {
                String hint = Spelling.hint(name, known);
                throw new BadInput(child(name) + " is not a known field"
                        + (hint.isEmpty() ? "; the fields are " + String.join(", ", known) : hint));
            }
        }
    }

    public String text() {
        expect(node.isTextual(), "a string");
        return node.textValue();
    }

    /** A string that is one of these. */
    public String oneOf(List<String> choices) {
        expect(choices.contains(text()), "one of " + String.join(", ", choices));
        return text();
    }

    public double number() {
        expect(node.isNumber(), "a number");
        if (!Double.isFinite(node.doubleValue())) {
            throw new BadInput(path + " is too large to be a finite number");
        }
        return node.doubleValue();
    }

    public double number(String name, double otherwise) {
        return has(name) ? get(name).number() : otherwise;
    }

    /** A whole number, at least 0. It may be absurdly large, which is for a budget to say. */
    public double count() {
        expect(number() >= 0 && number() == Math.rint(number()), "a whole number, at least 0");
        return number();
    }

    public double[] vector() {
        expect(node.isArray(), "a list of numbers");
        return Vectors.of(
                node.size(),
                i -> node.get(i).isNumber() && Double.isFinite(node.get(i).doubleValue())
                        ? node.get(i).doubleValue()
                        : at(i).number());
    }

    public double[] vector(int length) {
        double[] vector = vector();
        Require.vector(path, vector, length);
        return vector;
    }

    public double[][] matrix() {
        expect(node.isArray(), "a list of lists of numbers");
        return IntStream.range(0, node.size()).mapToObj(i -> at(i).vector()).toArray(double[][]::new);
    }

    /** Runs a constructor whose complaints start with a field's name, and puts this path in front of them. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (BadInput e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(path) ? e : new BadInput(child(message), e);
        }
    }

    private Fields at(int i) {
        return new Fields(node.get(i), path + "[" + i + "]");
    }

    private String child(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private JsonNode object() {
        expect(node.isObject(), "a JSON object");
        return node;
    }

    private void expect(boolean met, String kind) {
        if (!met) {
            String found = node.isArray() ? "a list" : node.isObject() ? "an object" : node.toString();
            throw new BadInput((path.isEmpty() ? "the document" : path) + " must be " + kind + ", but is "
                    + (found.length() > 60 ? found.substring(0, 60) + "..." : found));
        }
    }
}
