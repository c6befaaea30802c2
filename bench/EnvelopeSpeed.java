import java.util.Locale;
import org.hebverify.internal.suite.worstcase.Envelope;
import org.hebverify.problem.Constants;

/** Times the envelope on decaying steps, from a cold JVM. Run it with bench/suite.py envelope. */
public final class EnvelopeSpeed {
    private EnvelopeSpeed() {}

    public static void main(String[] args) {
        System.out.println("| theta | steps | seconds | ns a step | last error |\n| --- | --- | --- | --- | --- |");
        for (double theta : new double[] {0.75, 0.3}) {
            for (int steps = 1_000_000; steps <= 100_000_000; steps *= 10) {
                long start = System.nanoTime();
                Envelope envelope = new Envelope(new Constants(1, 2, theta), 1, 4);
                for (int k = 1; k <= steps; k++) {
                    envelope.step(0.1 * Math.pow(k, -0.7));
                }
                double nanos = (double) (System.nanoTime() - start);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %.3f | %.0f | %.3g |%n",
                        theta,
                        steps,
                        nanos / 1e9,
                        nanos / steps,
                        envelope.error());
            }
        }
    }
}
