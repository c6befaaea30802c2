import java.util.Arrays;
import java.util.SplittableRandom;
import org.hebverify.fit.Fit;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;

/**
 * Fits dummy-coded factors to whole targets, where most rows are tied, and counts the fits that fail: {@code java -cp
 * target/heb.jar bench/DummyFits.java [FITS [FIRST_SEED [fit-only]]]}. Each minimiser then goes to the certifier, as in
 * {@code heb verify --data}, where an exception would be exit 4. Exits with 1 if any fit failed.
 */
public final class DummyFits {
    private DummyFits() {}

    public static void main(String[] args) {
        int fits = args.length > 0 ? Integer.parseInt(args[0]) : 500;
        int first = args.length > 1 ? Integer.parseInt(args[1]) : 0;
        int unfinished = 0;
        int crashed = 0;
        int withConstant = 0;
        for (int seed = first; seed < first + fits; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Objective loss = loss(random);
            ConvexSet set = random.nextInt(4) > 0 ? new WholeSpace() : new L1Ball(random.nextInt(1, 9) / 2.0, 1);
            try {
                Fit fit = Fit.of(loss, set);
                if (fit.stop() != Fit.Stop.CERTIFIED) {
                    unfinished++;
                    System.out.println("seed " + seed + ": " + fit);
                } else if (args.length < 3) {
                    Certifier.certify(loss, set, fit.x());
                    withConstant++;
                }
            } catch (Discard e) {
                System.out.println("seed " + seed + ": no growth constant: " + e.getMessage());
            } catch (RuntimeException e) {
                crashed++;
                System.out.println("seed " + seed + ": " + e);
            }
        }
        System.out.printf(
                "%d fits: %d unfinished, %d crashed, %d with a growth constant%n",
                fits, unfinished, crashed, withConstant);
        System.exit(unfinished + crashed == 0 ? 0 : 1);
    }

    /** 100 to 20,000 rows; one to four factors of two to six levels; the last column is the intercept's. */
    private static Objective loss(SplittableRandom random) {
        int m = (int) Math.round(100 * Math.pow(200, random.nextDouble()));
        int mostLevels = random.nextBoolean() ? 2 : 6;
        int[] levels = random.ints(random.nextInt(1, 5), 2, mostLevels + 1).toArray();
        // One design in five keeps every level's column, which makes the columns dependent.
        int omitted = random.nextInt(5) == 0 ? 0 : 1;
        // One in four also has an age, which keeps tied rows from being equal.
        int ages = random.nextInt(4) == 0 ? 1 : 0;
        int n = Arrays.stream(levels).sum() - omitted * levels.length + ages + 1;
        double[] effects = random.doubles(n, -1.5, 1.5).toArray();
        double noise = random.nextDouble(0.3, 2);
        double skew = random.nextDouble(1, 3);
        boolean svm = random.nextInt(5) == 0;
        double[][] rows = new double[m][n];
        double[] targets = new double[m];
        for (int i = 0; i < m; i++) {
            double score = effects[n - 1] + noise * random.nextGaussian();
            int column = 0;
            for (int count : levels) {
                int level = (int) (count * Math.pow(random.nextDouble(), skew)) - omitted;
                if (level >= 0) {
                    rows[i][column + level] = 1;
                    score += effects[column + level];
                }
                column += count - omitted;
            }
            if (ages > 0) {
                rows[i][column] = random.nextInt(180, 900) / 10.0;
            }
            rows[i][n - 1] = 1;
            targets[i] = svm ? Math.copySign(1, score) : Math.max(1, Math.min(5, Math.rint(3 + score)));
        }
        return svm ? new Svm(rows, targets) : new Lad(rows, targets);
    }
}
