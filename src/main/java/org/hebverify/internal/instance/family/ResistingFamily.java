package org.hebverify.internal.instance.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.truth.Uncertifiable;

/** Functions that resist a given run. They are built against its steps, never at random. */
final class ResistingFamily extends BuiltInFamily<Resisting> {
    private static final int MOST_EXACT_CUTS = 16;
    private static final PowerFamily FLOOR = new PowerFamily(false);

    ResistingFamily() {
        super("resisting", Resisting.class, "scale", "theta", "steepness", "center", "slopes", "turns");
    }

    @Override
    Certificate certify(Resisting h, Certifier on) {
        return PowerFamily.certify(h.floor(), h.steepness(), on);
    }

    @Override
    public Digits[] subgradient(Resisting h, Digits[] x) {
        Digits[] y = Digits.offset(x, h.floor().center());
        Digits highest = FLOOR.gap(h.floor(), x).orElseThrow();
        Digits[] answer = null;
        for (Digits[] cut : cuts(h)) {
            Digits value = Digits.dot(cut, y);
            answer = value.compareTo(highest) > 0 ? cut : answer;
            highest = highest.max(value);
        }
        return answer == null ? FLOOR.subgradient(h.floor(), x) : answer;
    }

    @Override
    public Optional<Digits> gap(Resisting h, Digits[] x) {
        Digits[] y = Digits.offset(x, h.floor().center());
        return Optional.of(cuts(h).stream()
                .map(cut -> Digits.dot(cut, y))
                .reduce(FLOOR.gap(h.floor(), x).orElseThrow(), Digits::max));
    }

    /** Each cut written out. Its square root, sine and cosine are data here, rounded as the function has them. */
    private static List<Digits[]> cuts(Resisting h) {
        if (h.slopes().length > MOST_EXACT_CUTS) {
            throw new Uncertifiable("the function is small enough to be evaluated with 50 digits");
        }
        List<Digits[]> cuts = new ArrayList<>();
        Digits[] w = Digits.of(Vectors.axis(h.dimension(), 0, 1));
        for (int k = 0; k < h.slopes().length; k++) {
            Digits[] cut = Digits.scaled(Digits.of(h.slopes()[k]), w);
            cut[k + 1] = Digits.of(Resisting.rest(h.steepness(), h.slopes()[k]));
            cuts.add(cut);
            w = Digits.scaled(Digits.of(Math.cos(h.turns()[k])), w);
            w[k + 1] = Digits.of(-Math.sin(h.turns()[k]));
        }
        return cuts;
    }
}
