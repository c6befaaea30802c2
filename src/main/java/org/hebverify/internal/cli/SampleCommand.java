package org.hebverify.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Exponents;
import org.hebverify.generator.ProblemArbitrary;
import org.hebverify.generator.Problems;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.casefile.ProblemJson;
import org.hebverify.internal.suite.jqwik.DrawArbitrary;
import org.hebverify.internal.theorems.page.Ranges;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        description =
                "Print random problems with their answers, one JSON object a line, to test a solver in any language.",
        footer = "%ndocs/reference/sample.md describes the fields.")
final class SampleCommand extends Subcommand {
    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "power, max-affine, lad, svm, strongly-convex or ld; may be repeated.")
    List<String> families = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KIND", description = "all, box, l1-ball or l2-ball; may be repeated.")
    List<String> sets = new ArrayList<>();

    @Option(names = "--dimension", paramLabel = "LOW..HIGH", description = "The number of variables (default: 1..50).")
    @Nullable
    String dimension;

    @Option(names = "--theta", paramLabel = "T|LOW..HIGH", description = "The growth exponent (default: 0.1..1).")
    @Nullable
    String theta;

    @Option(
            names = "--condition",
            paramLabel = "LOW..HIGH",
            description = "The condition number of the problem's matrix.")
    @Nullable
    String condition;

    @Option(
            names = "--hard",
            description = "Only ill-conditioned, sparse or tall problems, or those with an optimum far from 0.")
    boolean hard;

    @Option(names = "--count", paramLabel = "N", description = "How many problems (default: 10).")
    int count = 10;

    @Mixin
    SeedOption seed = new SeedOption();

    @Override
    public Integer call() {
        Require.that(count >= 1, "--count", "at least 1", count);
        Iterator<Case> cases = problems().sample(seed.resolve(err())).iterator();
        // A reader such as head may close the pipe early.
        for (int i = 0; i < count && !out().checkError(); i++) {
            out().print(Json.line(json(cases.next())) + "\n");
        }
        return Exit.EXPECTED;
    }

    private ProblemArbitrary problems() {
        ProblemArbitrary problems = Problems.all();
        if (!families.isEmpty()) {
            problems = problems.family(families.toArray(String[]::new));
        }
        if (!sets.isEmpty()) {
            problems = problems.set(sets.toArray(String[]::new));
        }
        if (dimension != null) {
            Snippet given = Snippet.of("--dimension", dimension);
            Range range = Ranges.read(given);
            double high = Ranges.split(given).open() ? Math.floor(range.high()) : range.high();
            if (range.low() % 1 != 0 || high % 1 != 0 || range.low() < 1 || high > DrawArbitrary.MOST_DIMENSIONS) {
                throw given.mistake("the ends must be whole numbers from 1 to " + DrawArbitrary.MOST_DIMENSIONS);
            }
            problems = problems.dimension((int) range.low(), (int) high);
        }
        if (theta != null) {
            Exponents range = Ranges.exponents(Snippet.of("--theta", theta));
            problems = problems.theta(range.low(), range.high());
        }
        if (condition != null) {
            Range range = Ranges.read(Snippet.of("--condition", condition));
            problems = problems.conditionNumber(range.low(), range.high());
        }
        return hard ? problems.hard() : problems;
    }

    /** The constants are the certified ones, even for a case that would give its method weaker ones. */
    private static ObjectNode json(Case drawn) {
        Certificate certificate = drawn.problem().certificate();
        ObjectNode line = Json.object();
        line.set("objective", ProblemJson.write(drawn.objective()).orElseThrow());
        line.set("set", ProblemJson.write(drawn.set()).orElseThrow());
        line.set("start", Json.vector(drawn.start()));
        ObjectNode answer = line.putObject("certificate");
        answer.set("optimum", Json.number(certificate.optimum()));
        answer.set("minimizer", Json.vector(certificate.nearest(drawn.start())));
        answer.set("c", Json.number(certificate.constants().c()));
        answer.set("G", Json.number(certificate.constants().G()));
        answer.set("theta", Json.number(certificate.constants().theta()));
        answer.set("error", Json.number(certificate.error()));
        return line;
    }
}
