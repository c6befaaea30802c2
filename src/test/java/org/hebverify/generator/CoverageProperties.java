package org.hebverify.generator;

import static java.lang.Math.log10;
import static java.lang.Math.round;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.hebverify.claim.Case;
import org.hebverify.claim.Family;
import org.hebverify.claim.Problem;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Coverage;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.suite.jqwik.DrawArbitrary;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;

/**
 * The guard against a narrowed generator, which no theorem would notice. The tables say what must occur, and are written
 * by hand: a line stands for every combination of its words. What did occur is read from each problem's numbers.
 */
@Tag("quick")
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class CoverageProperties {
    /** Drawing stops when all has occurred. The rarest cell takes about 1,000 draws, so no seed comes near this. */
    private static final int MOST_DRAWS = 25_000;

    /**
     * Family, set, shape and place of the minimiser. Only θ = 1 has a G on the whole space. A polyhedral function that a
     * sphere binds does not grow linearly, so there the solutions may only touch it. A ball of solutions lies inside.
     */
    private static final String IN_THE_PLANE = """
            max-affine|lad|svm   all|l2-ball   planted|flat|whole|gaussian   inside
            max-affine|lad|svm   box|l1-ball   planted|flat|whole|gaussian   inside|face|vertex
            max-affine|lad|svm   l2-ball       planted|whole                 face
            lad|svm              l2-ball       flat                          face
            power                all|box|l1-ball|l2-ball   point|ball        inside
            power                box|l1-ball   point                         face|vertex
            power                l2-ball       point                         face
            strongly-convex      box|l1-ball   smooth|kinked                 inside|face|vertex
            strongly-convex      l2-ball       smooth|kinked                 inside|face
            ld                   box|l1-ball   exact-fit|residuals           inside|face|vertex
            ld                   l2-ball       exact-fit|residuals           inside|face
            """;

    private static final String ON_THE_LINE = """
            power|max-affine|lad|svm                      all                   line   inside
            power|max-affine|lad|svm|strongly-convex|ld   box|l1-ball|l2-ball   line   inside|vertex
            """;

    /** With an L1 term, the minimiser of a power or of L_d regression is the origin. */
    private static final String WITH_AN_L1_TERM = """
            power|max-affine|lad|svm                      all               l1-term   inside
            power|max-affine|lad|svm|strongly-convex|ld   box               l1-term   inside|face|vertex
            power|max-affine|lad|svm|strongly-convex|ld   l1-ball|l2-ball   l1-term   inside
            max-affine|lad|svm|strongly-convex            l1-ball           l1-term   face|vertex
            strongly-convex                               l2-ball           l1-term   face
            """;

    private static final String NUMBERS = """
            power|max-affine|lad|svm|strongly-convex|ld   radius      1e-3|1e-2|1e-1|1e0|1e1|1e2|1e3
            power|max-affine|lad|svm|strongly-convex|ld   steepness   1e-3|1e-2|1e-1|1e0|1e1|1e2|1e3
            power|max-affine|lad|svm|strongly-convex|ld   start       solution|near|between|far|inside|boundary
            power|max-affine|lad|svm|strongly-convex|ld   told        certified|smaller-c|larger-G
            power|max-affine|lad|svm                      solutions   many-in-1|many-in-2|many-in-3
            max-affine|lad|svm                            flat        2|3
            max-affine|lad|svm                            kappa       small|large
            power|ld                                      theta       0.1|0.1..0.3|0.3..0.5|0.5|0.5..0.9|0.9..1
            power                                         theta       1
            """;

    @Property(tries = 1, seed = "1")
    void everyKindOfProblemOccursInThePlane() {
        requireOfEachFamily(IN_THE_PLANE, false, problems -> problems.dimension(2, 2), CoverageProperties::cell);
    }

    @Property(tries = 1, seed = "1")
    void everyKindOfProblemOccursOnTheLine() {
        requireOfEachFamily(ON_THE_LINE, false, problems -> problems.dimension(1, 1), CoverageProperties::cell);
    }

    @Property(tries = 1, seed = "1")
    void everyKindOfProblemOccursWithAnL1Term() {
        requireOfEachFamily(WITH_AN_L1_TERM, true, problems -> problems.dimension(2, 2), CoverageProperties::cell);
    }

    @Property(tries = 1, seed = "1")
    void scalesExponentsStartsAndConstantsSpanTheirRanges() {
        requireOfEachFamily(NUMBERS, false, problems -> problems.dimension(1, 3).cases(), CoverageProperties::numbers);
    }

    /** Large problems are slow to certify, so the sizes are counted on the draws, and few are built. */
    @Property(tries = 1, seed = "1")
    void everyFamilyOccursUpToFiftyDimensions() {
        List<String> sizes = cells("dimension 1|2|3|4|5|6|7|8|9|10|11|20|30|40|50");
        collect(sizes, DrawArbitrary.draws(1), draw -> List.of("dimension " + draw.dimension()), MOST_DRAWS);
        require(sizes);
        for (int n : new int[] {4, 12}) {
            List<String> families = cells("power|max-affine|lad|svm|strongly-convex|ld " + n);
            collect(
                    families,
                    Problems.all().dimension(n, n),
                    p -> List.of(p.family() + " " + p.objective().dimension()),
                    300);
            require(families);
        }
    }

    private static List<String> cell(Problem problem) {
        return List.of(Coverage.Cell.of(problem).toString());
    }

    private static List<String> numbers(Case testCase) {
        Constants certified = testCase.problem().certificate().constants();
        double theta = certified.theta();
        List<String> seen = new ArrayList<>();
        if (testCase.set() instanceof L1Ball || testCase.set() instanceof L2Ball) {
            seen.add("radius 1e" + round(log10(sqrt(testCase.set().squaredDiameter()) / 2)));
        }
        boolean power = testCase.problem().family().equals("power");
        seen.add("steepness 1e"
                + round(log10(power ? certified.c() : theta == 1 ? certified.G() : Math.pow(certified.c(), theta))));
        seen.add(Coverage.Cell.of(testCase.problem()).shape() + " " + testCase.start().length);
        seen.add("theta " + band(theta));
        seen.add("kappa " + (certified.kappa() < 2 ? "small" : certified.kappa() > 30 ? "large" : "middling"));
        seen.add(testCase.constants().equals(certified) ? "told certified" : "told weaker");
        seen.add(testCase.constants().c() < certified.c() / 2 ? "told smaller-c" : "told c");
        seen.add(testCase.constants().G() > certified.G() * 1.5 ? "told larger-G" : "told G");
        if (Double.isFinite(testCase.set().squaredDiameter())) {
            double diameter = sqrt(testCase.set().squaredDiameter());
            double share = sqrt(testCase.e1()) / diameter;
            boolean point =
                    testCase.problem().certificate().solutions().squaredDiameter() < 1e-12 * diameter * diameter;
            seen.add(point ? "solutions one" : "solutions many-in-" + testCase.start().length);
            // Deep inside a ball, no start comes near the solution by accident.
            double depth = Geometry.room(
                    testCase.set(), testCase.problem().certificate().nearest(testCase.start()));
            if (point && testCase.set() instanceof L2Ball && depth > diameter / 4) {
                seen.add("start "
                        + (share < 1e-12 ? "solution" : share < 0.002 ? "near" : share < 0.4 ? "between" : "far"));
                seen.add(
                        Geometry.room(testCase.set(), testCase.start()) > 1e-9 * diameter
                                ? "start inside"
                                : "start boundary");
            }
        }
        return seen.stream()
                .map(feature -> testCase.problem().family() + " " + feature)
                .toList();
    }

    private static String band(double theta) {
        if (theta == 0.1 || theta == 0.5 || theta == 1) {
            return theta == 1 ? "1" : Double.toString(theta);
        }
        return theta < 0.3 ? "0.1..0.3" : theta < 0.5 ? "0.3..0.5" : theta < 0.9 ? "0.5..0.9" : "0.9..1";
    }

    /** Each family is drawn on its own, so that a rare cell of one does not wait for the others' draws. */
    private static <T> void requireOfEachFamily(
            String table,
            boolean l1Term,
            Function<ProblemArbitrary, Arbitrary<T>> narrow,
            Function<T, List<String>> read) {
        List<String> cells = cells(table);
        for (Family family : Families.generated(l1Term)) {
            List<String> own = cells.stream()
                    .filter(cell -> cell.startsWith(family.name() + " "))
                    .toList();
            collect(own, narrow.apply(Problems.of(family)), read, MOST_DRAWS);
        }
        require(cells);
    }

    private static <T> void collect(List<String> cells, Arbitrary<T> values, Function<T, List<String>> read, int most) {
        Set<String> missing = new LinkedHashSet<>(cells);
        values.sampleStream()
                .limit(most)
                .takeWhile(value -> !missing.isEmpty())
                .forEach(value -> read.apply(value).forEach(cell -> {
                    Statistics.collect(cell);
                    missing.remove(cell);
                }));
    }

    private static void require(List<String> cells) {
        Statistics.coverage(coverage -> {
            List<String> missing = new ArrayList<>();
            for (String cell : cells) {
                coverage.check(cell).count(count -> {
                    if (count == 0) {
                        missing.add(cell);
                    }
                });
            }
            assertThat(missing)
                    .withFailMessage("a generator has been narrowed: it never gave %s", missing)
                    .isEmpty();
        });
    }

    /** "a|b c" is "a c" and "b c". */
    private static List<String> cells(String table) {
        return table.lines()
                .flatMap(line -> {
                    List<String> cells = List.of("");
                    for (String words : line.split(" +", -1)) {
                        cells = cells.stream()
                                .flatMap(head ->
                                        Stream.of(words.split("\\|", -1)).map(word -> (head + " " + word).strip()))
                                .toList();
                    }
                    return cells.stream();
                })
                .toList();
    }
}
