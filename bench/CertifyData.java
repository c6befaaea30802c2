import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hebverify.fit.Fit;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.problem.Lad;
import org.hebverify.problem.WholeSpace;

/**
 * For exact_c.py: prints the c of each file's LAD fit with an intercept, from the fit's minimiser as {@code verify --data}
 * does, and from the LP as a case file does.
 */
public final class CertifyData {
    public static void main(String[] files) throws IOException {
        for (String file : files) {
            List<String> lines = Files.readAllLines(Path.of(file));
            double[][] rows = lines.stream()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
            double[] targets =
                    Arrays.stream(rows).mapToDouble(row -> row[row.length - 1]).toArray();
            Arrays.stream(rows).forEach(row -> row[row.length - 1] = 1);
            Lad h = new Lad(rows, targets);
            Fit fit = Fit.of(h, new WholeSpace());
            String fitted =
                    fit.stop() == Fit.Stop.CERTIFIED ? c(h, fit.x()) : "\"the fit stopped: " + fit.stop() + "\"";
            System.out.println("{\"from the fit\": " + fitted + ", \"from the LP\": " + c(h, null) + "}");
        }
    }

    private static String c(Lad h, double[] hint) {
        try {
            return Double.toString(Certifier.certify(h, new WholeSpace(), hint)
                    .certificate()
                    .constants()
                    .c());
        } catch (Discard e) {
            return "\"" + e.getMessage() + "\"";
        }
    }
}
