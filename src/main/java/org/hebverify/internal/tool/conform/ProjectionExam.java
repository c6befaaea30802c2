package org.hebverify.internal.tool.conform;

import static org.hebverify.internal.base.Numbers.brief;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Check;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.PointPair;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.theorems.run.TextbookProjection;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;

/** The projection on an L1 ball, against one with 50 digits. */
final class ProjectionExam extends Exam<ProjectionExam.Input> {
    record Input(String kind, double[] point, double radius) {}

    private static final String RADIUS = "radius";
    private static final List<String> FAMILIES = List.of("outside", "ties", "inside", "far", "huge");

    /** Rounding is allowed in proportion to the start, up to this many radii. Beyond that it would allow any point. */
    private static final double FARTHEST = 1e8;

    ProjectionExam(Examiner examiner) {
        super(OfferedMethod.L1_PROJECTION.word(), examiner);
        strata().forEach(kind -> byFamily.put(kind.family(), 0));
    }

    @Override
    Input read(Fields f) {
        f.allowOnly(List.of("format", "note", "claim", "start", "parameters", "before"));
        double format = f.get("format").number();
        Require.that(format == CaseFile.FORMAT, "format", String.valueOf(CaseFile.FORMAT), format);
        f.get("parameters").allowOnly(List.of(RADIUS));
        Fields radius = f.get("parameters").get(RADIUS);
        double[] start = f.get("start").vector();
        Require.vector("start", start, start.length);
        return new Input("replayed", start, Require.positive(radius.path(), radius.number()));
    }

    @Override
    Optional<ObjectNode> json(Input input) {
        ObjectNode node = Json.object().put("format", CaseFile.FORMAT).put("claim", id());
        node.set("start", Json.vector(input.point()));
        node.putObject("parameters").set(RADIUS, Json.number(input.radius()));
        return Optional.of(node);
    }

    @Override
    String describe(Input input) {
        return "start " + brief(input.point()) + ", radius = " + brief(input.radius());
    }

    @Override
    int wanted() {
        return 500;
    }

    /** No theorem needs the huge entries, so they are no guarantee of the paper's. */
    @Override
    public List<Stratum<Input>> strata() {
        return FAMILIES.stream()
                .limit(FAMILIES.size() - (examiner.guaranteesOnly() ? 1L : 0))
                .map(kind -> new Stratum<>(kind, (dimension, choices) -> build(kind, dimension, choices.problem())))
                .toList();
    }

    private static Input build(String kind, int dimension, Knobs knobs) {
        RandomGenerator random = knobs.random();

        double radius = Numbers.tidy(knobs.logBetween(1, knobs.chance(0.5) ? 1e-3 : 1e3));
        boolean whole = kind.equals("ties") || kind.equals("huge");
        double[] y = Vectors.of(dimension, i -> whole ? random.nextInt(-3, 4) : random.nextGaussian());
        double radii = switch (kind) {
            case "inside" -> knobs.between(0.5, 1);
            case "far" -> knobs.logBetween(10, 1e5);
            case "huge" -> knobs.logBetween(1e18, 1e30);
            default -> knobs.logBetween(4, 1.0001);
        };
        double scale = radii * radius / Math.max(Vectors.norm1(y), whole ? 1 : Double.MIN_NORMAL);
        Arrays.setAll(y, i -> Numbers.tidy(y[i] * scale));
        return new Input(kind, y, radius);
    }

    /** Each kind of point in many dimensions and at both ends of the scale, and the origin. */
    @Override
    List<ExtremeCase<Input>> extremes() {
        List<ExtremeCase<Input>> all = new ArrayList<>();
        all.add((choices, late) -> new Input("inside", new double[3], 1));
        for (Stratum<Input> kind : strata()) {
            for (double scale : new double[] {1 / Extreme.SCALE, Extreme.SCALE}) {
                all.add((choices, late) -> {
                    Input usual = kind.build(5, choices);
                    return new Input(usual.kind(), Vectors.times(scale, usual.point()), scale * usual.radius());
                });
            }
            all.add((choices, late) -> kind.build(Extreme.WIDE, choices));
        }
        return all;
    }

    @Override
    String family(Input input) {
        return input.kind();
    }

    @Override
    Result<Input> examine(Input input, Duration limit) {
        double[] y = input.point();
        double radius = input.radius();
        // Every task has an oracle, though a projection has no need to ask it.
        Task task = new Task(
                OfferedMethod.L1_PROJECTION,
                y.clone(),
                Json.object().put(RADIUS, radius),
                new Power(1, 1, new double[y.length], 0),
                new WholeSpace());
        double[] result;
        try {
            result = solve(task, limit);
        } catch (TaskAborted e) {
            return result(input, List.of(e.failure(examiner.subject().abandon() + hint(y, radius))));
        }
        double[] expected = exact(y, radius);
        double tolerance =
                4.0 * (y.length + 8) * Numbers.ULP * Math.min(Vectors.norm1(y), FARTHEST * radius) + Double.MIN_NORMAL;
        Check check = new Check(1, Vectors.distance(result, expected), tolerance, 0);
        if (check.holds()) {
            Reach far = new Reach(y.length);
            far.move(Vectors.distance(y, expected));
            return result(input, List.of()).reaching(far);
        }
        PointPair points = PointPair.of(expected, result);
        String message = "The projection of " + brief(y) + " on the L1 ball of radius " + brief(radius) + " is "
                + points.first() + ", but the solver returned " + points.second() + ". That is "
                + brief(check.observed()) + " away, where rounding allows " + brief(tolerance) + "." + hint(y, radius);
        return result(input, List.of(new FailedCheck(id(), message, FailedCheck.NO_ITERATE)));
    }

    private static String hint(double[] y, double radius) {
        return Vectors.maxAbs(y) - radius == Vectors.maxAbs(y)
                ? " The radius vanishes when it is subtracted from these entries; work with their gaps below the largest."
                : "";
    }

    /** From the doubles as they are: their shortest decimals could part two huge entries by more than the radius. */
    private static double[] exact(double[] y, double radius) {
        Digits[] given = Arrays.stream(y)
                .mapToObj(entry -> new Digits(new BigDecimal(entry)))
                .toArray(Digits[]::new);
        return Arrays.stream(TextbookProjection.onto(new L1Ball(radius), given))
                .mapToDouble(Digits::toDouble)
                .toArray();
    }
}
