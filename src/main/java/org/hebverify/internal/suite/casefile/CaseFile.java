package org.hebverify.internal.suite.casefile;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.truth.Hinted;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.io.JsonFile;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.Lemma;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;

/** A case file: a claim's id and a case, complete enough to be judged again anywhere. */
public record CaseFile(SuiteClaim claim, Case testCase) {
    public static final int FORMAT = 1;

    /** A claim and the theorems that it carries. */
    private static final int MOST_BLOCKS = 200;

    /**
     * Reads and certifies a case.
     *
     * @throws Uncertifiable if the file is valid but its problem has no certificate
     */
    public static CaseFile read(Path file) {
        return JsonFile.read(
                file, f -> LegacyConjecture.matches(f) ? LegacyConjecture.read(f) : read(f, id -> claim(id, f)));
    }

    /** The same, where the caller knows the claim of each id. */
    public static CaseFile read(Path file, Function<String, SuiteClaim> claims) {
        return JsonFile.read(file, f -> read(f, claims));
    }

    /** One of the paper's, or the one that the file states. */
    private static SuiteClaim claim(String id, Fields f) {
        List<String> blocks = new ArrayList<>();
        if (f.has("statement") && !f.node().get("statement").isArray()) {
            throw new BadInput("statement must be a list of claim blocks");
        }
        int count = f.node().path("statement").size();
        if (count > MOST_BLOCKS) {
            throw new BadInput("statement has " + count + " blocks; the limit is " + MOST_BLOCKS);
        }
        f.node().path("statement").forEach(block -> blocks.add(block.toString()));
        return Catalogue.ofCase(blocks).claim(id);
    }

    static Fields given(Fields f) {
        return f.has("parameters") ? f.get("parameters") : new Fields(Json.object(), "parameters");
    }

    /** Which parameters a claim takes may depend on the names and the strings given, so it sees those first. */
    private static Parameters outline(Fields f) {
        Parameters outline = Parameters.NONE;
        for (String name : f.names()) {
            outline = f.node().get(name).isTextual()
                    ? outline.with(name, f.get(name).text())
                    : outline.with(name, 0);
        }
        return outline;
    }

    /** The same from a document, or a part of one. */
    public static CaseFile read(Fields f, Function<String, SuiteClaim> claims) {
        requireFormat(f);
        SuiteClaim claim = claims.apply(f.get("claim").text());
        return new CaseFile(
                claim,
                claim.concernsProblem()
                        ? readCase(f, claim::parameters)
                        : Lemma.BLANK.with(parameters(f, claim::parameters, 1)));
    }

    private static void requireFormat(Fields f) {
        double format = f.get("format").number();
        Require.that(format == FORMAT, "format", FORMAT + ", the only one that this release reads", format);
        f.allowOnly(List.of(
                "format",
                "note",
                "claim",
                "statement",
                "objective",
                "set",
                "start",
                "minimizer",
                "constants",
                "parameters",
                "before"));
    }

    /** The case alone. {@code takes} gives the parameters to read, as {@link SuiteClaim#parameters} does. */
    public static Case readCase(Fields f, Function<Parameters, List<Parameter>> takes) {
        requireFormat(f);
        Objective h = ProblemJson.objective(f.get("objective"));
        ConvexSet set = ProblemJson.set(f.get("set"), h.dimension());
        double[] start = f.get("start").vector(h.dimension());
        if (!set.contains(start)) {
            throw new BadInput("start is outside the set");
        }
        Parameters parameters = parameters(f, takes, h.dimension());
        Fields constants = f.has("constants") ? f.get("constants") : new Fields(Json.object(), "constants");
        constants.allowOnly(List.of("c", "G"));
        for (String name : constants.names()) {
            Require.positive("constants." + name, constants.number(name, 1));
        }
        double[] hint = f.has("minimizer") ? f.get("minimizer").vector(h.dimension()) : null;
        Problem problem = f.get("objective").build(() -> Certifier.certify(h, set, hint));
        Constants certified = problem.certificate().constants();
        Constants given = new Constants(
                constants.number("c", certified.c()), constants.number("G", certified.G()), certified.theta());
        return new Case(problem, start, given, parameters);
    }

    private static Parameters parameters(Fields file, Function<Parameters, List<Parameter>> takes, int dimension) {
        Fields f = given(file);
        List<Parameter> taken = f.build(() -> takes.apply(outline(f)));
        List<String> names = taken.stream().map(Parameter::name).toList();
        f.allowOnly(names);
        Parameters parameters = Parameters.NONE;
        for (Parameter parameter : taken) {
            if (parameter.required() || f.has(parameter.name())) {
                parameters = add(parameters, parameter, f.get(parameter.name()), dimension);
            }
        }
        return parameters;
    }

    private static Parameters add(Parameters parameters, Parameter parameter, Fields value, int dimension) {
        String name = parameter.name();
        return switch (parameter.kind()) {
            case NUMBER -> parameters.with(name, value.number());
            case POSITIVE -> parameters.with(name, Require.positive(value.path(), value.number()));
            case COUNT -> parameters.with(name, value.count());
            case TEXT -> parameters.with(name, value.text());
            case SIZES -> {
                double[] sizes = value.vector();
                IntStream.range(0, sizes.length)
                        .filter(i -> sizes[i] <= 0)
                        .forEach(i -> Require.positive(value.path() + "[" + i + "]", sizes[i]));
                yield parameters.with(name, sizes);
            }
            case VECTORS -> {
                double[][] vectors = value.matrix();
                Require.matrix(value.path(), vectors, dimension);
                Require.matrix(value.path(), vectors);
                yield parameters.with(name, vectors);
            }
        };
    }

    /** The document; empty if the objective or the set is a user's own. */
    public Optional<ObjectNode> json() {
        ObjectNode node = Json.object().put("format", FORMAT).put("claim", claim.id());
        if (!claim.forCaseFile().isEmpty()) {
            node.set("statement", new ObjectMapper().valueToTree(claim.forCaseFile()));
        }
        if (claim.concernsProblem()) {
            Optional<ObjectNode> objective = ProblemJson.write(testCase.objective());
            Optional<ObjectNode> set = ProblemJson.write(testCase.set());
            if (objective.isEmpty() || set.isEmpty()) {
                return Optional.empty();
            }
            node.set("objective", objective.get());
            node.set("set", set.get());
            node.set("start", Json.vector(testCase.start()));
            addTruth(node);
        }
        ObjectNode parameters = node.putObject("parameters");
        testCase.parameters().asMap().forEach((name, value) -> parameters.set(name, Json.of(value)));
        return Optional.of(node);
    }

    /** Certified constants are left out: another platform may derive them with other last digits. */
    private void addTruth(ObjectNode node) {
        Certificate certificate = testCase.problem().certificate();
        if (certificate.solutions() instanceof Hinted hinted) {
            node.set("minimizer", Json.vector(hinted.point()));
        }
        ObjectNode constants = Json.object();
        if (testCase.constants().c() != certificate.constants().c()) {
            constants.set("c", Json.number(testCase.constants().c()));
        }
        if (testCase.constants().G() != certificate.constants().G()) {
            constants.set("G", Json.number(testCase.constants().G()));
        }
        if (!constants.isEmpty()) {
            node.set("constants", constants);
        }
    }

    /** The file's text, for a case of the built-in families. */
    public String text() {
        return Json.text(json().orElseThrow());
    }
}
