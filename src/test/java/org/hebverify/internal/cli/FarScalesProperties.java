package org.hebverify.internal.cli;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Draws settings of {@code heb worst} and {@code heb try} over 40 decades, with θ from 0.005 to 1. Each seed gives one
 * setting; {@code -Dheb.settings=2000} draws more of them.
 */
@Tag("long-loops")
class FarScalesProperties {
    private static final int SETTINGS = Integer.getInteger("heb.settings", 36);

    /** A conjecture costs as much as dozens of brackets, so it gets one seed in this many. */
    private static final int SEEDS_PER_TRY = 6;

    @TempDir
    Path folder;

    static IntStream worstSeeds() {
        return IntStream.range(0, SETTINGS).filter(seed -> seed % SEEDS_PER_TRY != 0);
    }

    static IntStream trySeeds() {
        return IntStream.range(0, SETTINGS).filter(seed -> seed % SEEDS_PER_TRY == 0);
    }

    @ParameterizedTest
    @MethodSource("worstSeeds")
    void noRunIsAboveTheUpperBound(int seed) throws IOException {
        Setting s = new Setting(seed);
        String options = "worst " + s.rule() + " --G " + s.bound + " --e1 " + s.e1
                + (s.grows ? " --theta " + s.theta + " --c " + s.c : "")
                + (Double.isFinite(s.omega) ? " --omega " + s.omega : "");
        JsonNode result = run(options, 0);
        double upper = result.get("upper").asDouble(Double.NaN);
        for (double slope : new double[] {s.leastSlope(), sqrt(s.leastSlope() * s.bound), s.bound}) {
            assertThat(upper).as(options).isGreaterThanOrEqualTo(s.errorOnKink(slope));
        }
        List<String> rows = Files.readAllLines(folder.resolve("worst.csv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            if (!cells[1].isEmpty()) {
                assertThat(Double.valueOf(cells[1])).as(options).isLessThanOrEqualTo(Double.valueOf(cells[2]));
            }
        }
        if (!result.get("case").isNull()) {
            assertThat(Cli.run("check", result.get("case").asText()).exit())
                    .as(options)
                    .isIn(0, 3);
        }
    }

    /**
     * No step adds more than α²G² to the squared distance, and no gap is above G times the distance. Half of the bound
     * at the start is false, since G·|x| attains it.
     */
    @ParameterizedTest
    @MethodSource("trySeeds")
    void aTrueBoundIsNeverDoubtedAndAFalseOneNeverHolds(int seed) {
        Setting s = new Setting(seed);
        boolean isTrue = s.random.nextInt(3) > 0;
        String distance = isTrue ? "e1+G^2*sum(alpha^2)" : "e1/4";
        String options = "try " + s.rule() + " --seed " + seed + " --bound "
                + (s.ofGap ? "G*sqrt(" + distance + ")" : distance)
                + (s.grows ? " --theta " + s.theta : "")
                + (s.random.nextBoolean() ? " --assume G==" + s.bound : "")
                + (s.random.nextBoolean() ? " --assume e1==" + s.e1 : "");
        JsonNode result = isTrue ? run(options, 0, 3) : run(options, 1, 3);
        if (isTrue) {
            assertThat(result.has("warning")).as(options + result).isFalse();
            assertThat(result.get("envelope").asText()).as(options + result).isNotEqualTo("exceeds");
        } else {
            assertThat(result.get("envelope").asText()).as(options + result).isNotEqualTo("covers");
        }
    }

    private JsonNode run(String options, Integer... exits) {
        List<Object> words = new ArrayList<>(List.of(options.split(" ")));
        words.addAll(List.of("--json", "--out", folder));
        Cli run = Cli.run(words.toArray());
        assertThat(run.exit()).as(options + "\n" + run).isIn((Object[]) exits);
        return run.json();
    }

    /** Constants that some problem has, a step rule, and what is measured. */
    private static final class Setting {
        final SplittableRandom random;
        final boolean grows;
        final double theta;
        final double e1;
        final double bound;
        final double c;
        final double omega;
        final boolean ofGap;
        final String at;
        final int steps;
        final int weightPower;
        final String step;
        final IntToDoubleFunction size;

        Setting(int seed) {
            random = new SplittableRandom(seed).split();
            grows = random.nextInt(4) > 0;
            theta = !grows || random.nextInt(5) == 0
                    ? 1
                    : random.nextBoolean() ? pow(0.005, random.nextDouble()) : random.nextDouble(0.005, 1);
            bound = decades(-20, 20);
            // The power 1/θ of the distance must leave c within the range that the command accepts.
            double widest = min(20, 20 * theta / (1 - theta));
            double distance = decades(-min(10, widest), min(10, widest));
            double steepest = bound / pow(distance, 1 / theta - 1);
            boolean tiny = theta < 0.5 && random.nextInt(4) == 0;
            e1 = tiny ? min(distance * distance, decades(-20, 0)) : distance * distance;
            c = Math.max(
                    1e-50, steepest / (random.nextInt(8) == 0 ? 1.000001 : decades(0, random.nextBoolean() ? 2 : 20)));
            omega = random.nextBoolean()
                    ? Double.POSITIVE_INFINITY
                    : min(1e50, e1 * decades(0, random.nextBoolean() ? 2 : 40));
            ofGap = random.nextBoolean();
            at = List.of("last", "best", "average").get(random.nextInt(3));
            steps = 1 + random.nextInt(random.nextInt(8) == 0 ? 80 : 12);
            weightPower = random.nextInt(-1, 3);
            double factor = random.nextBoolean() ? decades(-2, 1) : decades(-20, 20);
            double first = factor * sqrt(e1) / bound;
            String lead = random.nextBoolean() ? factor + "*sqrt(e1)/G" : String.valueOf(first);
            double p = List.of(-1.0, 0.0, 0.5, 1.0, 2.0).get(random.nextInt(5));
            double q = random.nextBoolean() ? 1 : random.nextDouble(0.3, 1);
            step = lead + "/k^(" + p + ")*" + q + "^k";
            size = k -> first / pow(k, p) * pow(q, k);
        }

        private double decades(double low, double high) {
            return pow(10, random.nextDouble(low, high));
        }

        String rule() {
            return "--step " + step + " --steps " + steps + " --of " + (ofGap ? "gap" : "distance") + " --at " + at
                    + (at.equals("average") ? " --weight k^(" + weightPower + ")" : "");
        }

        /** A line of this slope lies above the growth from the minimiser to the start. */
        double leastSlope() {
            return grows ? min(bound, 1.0000001 * c * pow(e1, (1 / theta - 1) / 2)) : 1e-30 * bound;
        }

        /**
         * Runs h(x) = max(slope·x, −G·x) from x = √e1 in exact arithmetic, with no code of the product. The interval
         * ends where its diameter or the growth would be exceeded.
         */
        double errorOnKink(double slope) {
            double farthest = grows && theta < 1 ? 0.999999 * pow(bound / c, theta / (1 - theta)) : 1e100;
            BigDecimal start = new BigDecimal(sqrt(e1));
            BigDecimal lowest = new BigDecimal(-min(1e100, min(farthest, sqrt(omega) - sqrt(e1))));
            BigDecimal x = start;
            BigDecimal sum = BigDecimal.ZERO;
            double weights = 0;
            double best = Double.POSITIVE_INFINITY;
            for (int k = 1; k <= steps + 1; k++) {
                if (k > 1) {
                    BigDecimal g = new BigDecimal(x.signum() > 0 ? slope : -bound);
                    x = x.subtract(new BigDecimal(size.applyAsDouble(k - 1)).multiply(g))
                            .max(lowest)
                            .min(start);
                }
                best = min(best, error(x.doubleValue(), slope));
                sum = sum.add(x.multiply(new BigDecimal(pow(k, weightPower))));
                weights += pow(k, weightPower);
            }
            return switch (at) {
                case "last" -> error(x.doubleValue(), slope);
                case "best" -> best;
                default -> error(sum.doubleValue() / weights, slope);
            };
        }

        private double error(double x, double slope) {
            return ofGap ? Math.max(slope * x, -bound * x) : x * x;
        }
    }
}
