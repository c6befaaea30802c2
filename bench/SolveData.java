import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * Writes one kind of data for solve.py: {@code java SolveData.java KIND ROWS COLUMNS FOLDER}. The same numbers go to
 * data.csv, and as big-endian doubles to data.bin for the peers. Prints the L1 norm of the planted coefficients.
 */
public final class SolveData {
    private static final int DECIMALS = 100_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final String kind;
    private final double[] scale;
    private final double[] planted;

    private SolveData(String kind, int columns) {
        this.kind = kind;
        scale = new double[columns];
        planted = new double[columns];
        for (int j = 0; j < columns; j++) {
            scale[j] = kind.equals("ball") ? Math.pow(10, 2.0 * j / (columns - 1) - 1) : 1;
            planted[j] = kind.equals("ties") ? random.nextInt(-3, 4) : random.nextGaussian() / scale[j];
        }
    }

    public static void main(String[] args) throws IOException {
        int columns = Integer.parseInt(args[2]);
        SolveData data = new SolveData(args[0], columns);
        try (Writer csv = Files.newBufferedWriter(Path.of(args[3], "data.csv"));
                DataOutputStream binary = new DataOutputStream(
                        new BufferedOutputStream(Files.newOutputStream(Path.of(args[3], "data.bin"))))) {
            for (int i = Integer.parseInt(args[1]); i > 0; i--) {
                StringBuilder line = new StringBuilder();
                ByteBuffer bytes = ByteBuffer.allocate(8 * (columns + 1));
                for (double value : data.row()) {
                    long units = Math.round(value * DECIMALS);
                    bytes.putDouble((double) units / DECIMALS);
                    line.append(line.isEmpty() ? "" : ",").append(units < 0 ? "-" : "");
                    line.append(Math.abs(units) / DECIMALS).append('.');
                    line.append(Long.toString(DECIMALS + Math.abs(units) % DECIMALS), 1, 6);
                }
                csv.append(line).append('\n');
                binary.write(bytes.array());
            }
        }
        double norm = 0;
        for (double coefficient : data.planted) {
            norm += Math.abs(coefficient);
        }
        System.out.println(norm);
    }

    /** The features, then the target. */
    private double[] row() {
        double[] row = new double[planted.length + 1];
        double common = random.nextGaussian();
        double signal = 0;
        for (int j = 0; j < planted.length; j++) {
            double normal = random.nextGaussian();
            row[j] = switch (kind) {
                case "ball" -> (Math.sqrt(0.9) * common + Math.sqrt(0.1) * normal) * scale[j];
                case "lognormal" -> Math.exp(normal);
                case "rare" -> j >= 10 ? normal : random.nextDouble() < 3e-4 ? 1 : 0;
                case "ties" -> normal > 0 ? 1 : 0;
                default -> normal;
            };
            signal += row[j] * planted[j];
        }
        row[planted.length] = switch (kind) {
            case "svm" -> signal + studentNoise() > 0 ? 1 : -1;
            case "ties" -> Math.rint(signal + studentNoise());
            default -> signal + studentNoise();
        };
        return row;
    }

    /** Student's t with three degrees of freedom. */
    private double studentNoise() {
        double squares = 0;
        for (int k = 0; k < 3; k++) {
            squares += Math.pow(random.nextGaussian(), 2);
        }
        return random.nextGaussian() / Math.sqrt(squares / 3);
    }
}
