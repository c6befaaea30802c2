import java.util.Locale;
import java.util.SplittableRandom;
import org.hebverify.claim.Exponents;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Mix;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.instance.truth.Uncertifiable;

/** The share of hard draws in 2 to 10 dimensions that get a certificate, by family and condition number. */
public final class CertifiedShare {
    private static final int DRAWS = 400;
    private static final double[] ENDS = {1, 1e2, 1e3, 1e4, 1e5, 1e6};

    private CertifiedShare() {}

    public static void main(String[] args) {
        SplittableRandom random = new SplittableRandom(1);
        for (int family = 1; family < Families.generated(false).size(); family++) {
            StringBuilder line = new StringBuilder(
                    "| " + Families.generated(false).get(family).name());
            for (int band = 1; band < ENDS.length; band++) {
                Mix mix = new Mix(1, new Range(ENDS[band - 1], ENDS[band]));
                Population population = new Population(Families.generated(false), Exponents.ALL, mix);
                int certified = 0;
                int onBall = 0;
                for (int i = 0; i < DRAWS; i++) {
                    Draw draw = new Draw(
                            family, 2 + i % 9, i, random.doubles(Draw.UNIFORMS).toArray());
                    try {
                        population.blank(family, draw.dimension(), draw.choices());
                        certified++;
                    } catch (Uncertifiable e) {
                        onBall += e.getMessage().endsWith("l2-ball") ? 1 : 0;
                    } catch (Discard missedTheBand) {
                        certified++;
                    }
                }
                line.append(String.format(
                        Locale.ROOT, " | %.0f%% (%.0f%%)", 100.0 * certified / DRAWS, 100.0 * onBall / DRAWS));
            }
            System.out.println(line + " |");
        }
    }
}
