package org.hebverify.internal.instance.truth;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.hebverify.Explores;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.problem.Lad;
import org.hebverify.problem.WholeSpace;

/** A few files like those of bench/exact_c.py, against Cramer's rule in exact decimals. */
@AddLifecycleHook(Explores.class)
class ExactGrowthProperties {
    /** The range of each column, and what a unit of it adds to the price: area, year and lot. */
    private static final int[][] COLUMNS = {{400, 4000, 120}, {1900, 2020, 700}, {2000, 90_000, 1}};

    @Property(tries = 20, seed = "1")
    void shiftsAndOutliersLeaveCExact(@ForAll @IntRange(max = 1_000_000) int seed) {
        Random random = new Random(seed * 7919L);
        int n = 2 + random.nextInt(COLUMNS.length);
        double[] shifts =
                random.ints(n, 0, 10).mapToDouble(power -> Math.pow(10, power)).toArray();
        double[][] rows = new double[61][n];
        double[] targets = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            targets[i] = shifts[n - 1] + Math.rint(30_000 * random.nextGaussian());
            for (int j = 0; j < n - 1; j++) {
                int feature = random.nextInt(COLUMNS[j][0], COLUMNS[j][1]);
                rows[i][j] = shifts[j] + feature;
                targets[i] += feature * COLUMNS[j][2];
            }
            rows[i][n - 1] = 1;
        }
        targets[0] = Math.pow(10, random.nextInt(6, 13));
        Certificate certificate =
                Certifier.certify(new Lad(rows, targets), new WholeSpace()).certificate();
        assertThat(certificate.solutions().squaredDiameter()).isZero();
        BigDecimal exact = exactC(rows, targets, certificate.nearest(new double[n]));
        assertThat(new BigDecimal(certificate.constants().c()))
                .isBetween(exact.multiply(new BigDecimal("0.999")), exact);
    }

    /** The least slope along an edge from the vertex of the n rows nearest to x. It is positive only at the minimiser. */
    private static BigDecimal exactC(double[][] rows, double[] targets, double[] x) {
        int n = x.length;
        BigDecimal[][] a = Arrays.stream(rows).map(ExactGrowthProperties::exact).toArray(BigDecimal[][]::new);
        BigDecimal[] b = exact(targets);
        int[] basis = IntStream.range(0, a.length)
                .boxed()
                .sorted(Comparator.comparing(
                        i -> dot(a[i], exact(x)).subtract(b[i]).abs()))
                .limit(n)
                .mapToInt(i -> i)
                .toArray();
        BigDecimal[][] matrix = Arrays.stream(basis).mapToObj(i -> a[i]).toArray(BigDecimal[][]::new);
        BigDecimal determinant = determinant(matrix);
        // Edge k is column k of the adjugate, and the vertex is Σ b_k·edge_k over the determinant.
        BigDecimal[][] edges = new BigDecimal[n][n];
        BigDecimal[] vertex = exact(new double[n]);
        for (int k = 0; k < n; k++) {
            for (int j = 0; j < n; j++) {
                edges[k][j] = cofactor(matrix, k, j);
                vertex[j] = vertex[j].add(edges[k][j].multiply(b[basis[k]]));
            }
        }
        return Arrays.stream(edges)
                .map(edge -> {
                    BigDecimal pull = BigDecimal.ZERO;
                    BigDecimal bend = BigDecimal.ZERO;
                    for (int i = 0; i < a.length; i++) {
                        int side = dot(a[i], vertex)
                                .subtract(b[i].multiply(determinant))
                                .signum();
                        pull = pull.add(dot(a[i], edge).multiply(BigDecimal.valueOf(side)));
                        bend = side == 0 ? bend.add(dot(a[i], edge).abs()) : bend;
                    }
                    return bend.subtract(pull.abs())
                            .divide(dot(edge, edge).sqrt(MathContext.DECIMAL128), MathContext.DECIMAL128);
                })
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static BigDecimal[] exact(double[] v) {
        return Arrays.stream(v).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    private static BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
        return IntStream.range(0, a.length).mapToObj(j -> a[j].multiply(b[j])).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal determinant(BigDecimal[][] matrix) {
        return matrix.length == 0
                ? BigDecimal.ONE
                : dot(
                        matrix[0],
                        IntStream.range(0, matrix.length)
                                .mapToObj(j -> cofactor(matrix, 0, j))
                                .toArray(BigDecimal[]::new));
    }

    private static BigDecimal cofactor(BigDecimal[][] matrix, int row, int column) {
        BigDecimal minor = determinant(IntStream.range(0, matrix.length)
                .filter(i -> i != row)
                .mapToObj(i -> IntStream.range(0, matrix.length)
                        .filter(j -> j != column)
                        .mapToObj(j -> matrix[i][j])
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new));
        return (row + column) % 2 == 0 ? minor : minor.negate();
    }
}
