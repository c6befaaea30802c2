package org.hebverify.generator;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.random.Coverage;
import org.hebverify.internal.instance.random.Difficulty;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.problem.Constants;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * What the guard measures of a generated case, all read from its numbers. Every field of the objective and of the set is
 * measured in the same ways, so a new family or field needs no line here.
 */
final class Measures {
    /** A share below this is the dust of rounding. */
    private static final double DUST = 1e-9;

    /** A value is a number or a word. */
    private final Map<String, Object> values = new TreeMap<>();

    private Measures() {}

    static Map<String, Object> of(Case testCase) {
        Measures measures = new Measures();
        measures.problem(testCase.problem());
        measures.fields(Composite.split(testCase.objective()).base());
        measures.fields(testCase.set());
        measures.start(testCase);
        return measures.values;
    }

    /** The family, the set, the shape and the place of the minimiser. */
    static Map<String, Object> kind(Case testCase) {
        return Map.of("kind", Coverage.Cell.of(testCase.problem()).toString().replace(' ', '/'));
    }

    private void problem(Problem problem) {
        Certificate certificate = problem.certificate();
        Constants constants = certificate.constants();
        double diameter = sqrt(problem.set().squaredDiameter());
        Difficulty difficulty = Difficulty.of(problem);
        values.put("traits", difficulty.traits().toString().replace(" ", ""));
        put("theta", constants.theta());
        put("set.aspect", spread(Vectors.of(problem.objective().dimension(), j -> width(problem, j))));
        put("diameter", diameter);
        put("G", constants.G());
        put("unit-free-kappa", constants.kappa() * pow(diameter, 1 - 1 / constants.theta()));
        if (Double.isFinite(diameter)) {
            putShare("optimum", Math.signum(certificate.optimum()) * difficulty.height());
            putShare("solutions.width", sqrt(certificate.solutions().squaredDiameter()) / diameter);
            double[] solution =
                    certificate.nearest(new double[problem.objective().dimension()]);
            putShare("solutions.norm", Vectors.norm(solution) / diameter);
            putShare("solutions.depth", Geometry.room(problem.set(), solution) / diameter);
        }
        if (problem.objective().dimension() > 1 && difficulty.rows() > 0) {
            put("condition", difficulty.condition());
        }
    }

    private static double width(Problem problem, int axis) {
        int n = problem.objective().dimension();
        return Geometry.support(problem.set(), Vectors.axis(n, axis, 1))
                + Geometry.support(problem.set(), Vectors.axis(n, axis, -1));
    }

    private void start(Case testCase) {
        Constants certified = testCase.problem().certificate().constants();
        put("told.c", testCase.constants().c() / certified.c());
        put("told.G", testCase.constants().G() / certified.G());
        double diameter = sqrt(testCase.set().squaredDiameter());
        if (Double.isFinite(diameter)) {
            putShare("start.distance", sqrt(testCase.e1()) / diameter);
            putShare("start.depth", Geometry.room(testCase.set(), testCase.start()) / diameter);
        }
    }

    private void fields(Object part) {
        for (RecordComponent field : part.getClass().getRecordComponents()) {
            String name = part.getClass().getSimpleName() + "." + field.getName();
            Object value = ReflectionSupport.invokeMethod(field.getAccessor(), part);
            if (value instanceof double[][] rows) {
                put(name + ".rows", rows.length);
                entries(
                        name,
                        Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
                if (rows.length > 0) {
                    put(
                            name + ".column-spread",
                            spread(Vectors.of(rows[0].length, j -> Vectors.norm(Vectors.column(rows, j)))));
                }
            } else if (value instanceof double[] vector) {
                entries(name, vector);
            } else {
                put(name, ((Number) value).doubleValue());
            }
        }
    }

    private void entries(String name, double[] entries) {
        double size = Vectors.maxAbs(entries);
        double zeros = 0;
        double negatives = 0;
        for (double entry : entries) {
            zeros += abs(entry) <= DUST * size ? 1 : 0;
            negatives += entry < -DUST * size ? 1 : 0;
        }
        put(name + ".size", size);
        put(name + ".zeros", zeros / entries.length);
        put(name + ".negatives", negatives / entries.length);
    }

    private static double spread(double[] sizes) {
        return Vectors.maxAbs(sizes) / Arrays.stream(sizes).min().orElseThrow();
    }

    private void putShare(String name, double share) {
        put(name, abs(share) < DUST ? 0 : share);
    }

    /** Four digits, so that another rounding does not move a value that is often the same. */
    private void put(String name, double value) {
        if (!Double.isNaN(value)) {
            values.put(name, Numbers.tidy(value) + 0.0);
        }
    }
}
