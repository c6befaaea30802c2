package org.hebverify.internal.theorems.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hebverify.claim.Case;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;

/** Claims and cases on h = |x| over [−4, 4], whose runs can be followed by hand. */
final class OnAbs {
    private OnAbs() {}

    /** From keys such as {@code "of:gap at:best"}. The step is 1/4 and the bound 1, unless given. */
    static FormulaClaim claim(String keys) {
        Map<Key, List<String>> flags = new LinkedHashMap<>();
        for (String pair : ("step:0.25 bound:1 " + keys).split(" +")) {
            String[] parts = pair.split(":");
            flags.put(Key.valueOf(parts[0].toUpperCase(Locale.ROOT)), List.of(parts[1]));
        }
        return Conjecture.ofFlags(flags);
    }

    static Case from(double start) {
        return new Case(Certifier.certify(new Power(1, 1, new double[1], 0), new L2Ball(4)), new double[] {start});
    }
}
