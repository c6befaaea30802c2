package org.hebverify.internal.suite.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Family;
import org.hebverify.claim.Problem;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.random.Starts;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.theorems.catalogue.Lemma;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/** A claim's cases: starts and parameters, on generated problems or on a given one. */
public final class Cases {
    private Cases() {}

    /** On the built-in families, and on a user's own. */
    public static List<Stratum<Case>> generated(SuiteClaim claim, List<Family> own) {
        return claim.concernsProblem()
                ? of(
                        claim,
                        Stream.concat(Families.generated(claim.needsL1Term()).stream(), own.stream())
                                .toList())
                : on(claim, Lemma.BLANK.problem(), Work.GENERATED);
    }

    /** For each family and part of the claim that share a θ. */
    public static List<Stratum<Case>> of(SuiteClaim claim, List<Family> families) {
        List<Stratum<Case>> strata = new ArrayList<>();
        for (Family family : families) {
            claim.parts().forEach((part, exponents) -> {
                Population population = new Population(List.of(family), exponents);
                if (!population.families().isEmpty()) {
                    strata.add(new Stratum<>(family.name(), part, (dimension, lanes) -> {
                        Case blank = SuiteClaim.about(part, population.blank(0, dimension, lanes));
                        return claim.draw(blank, lanes.parameters(), Work.USUAL / Work.perStep(blank.problem()));
                    }));
                }
            });
        }
        return strata;
    }

    public static List<Stratum<Case>> on(SuiteClaim claim, Problem problem, double budget) {
        return List.of(new Stratum<>(problem.family(), (dimension, lanes) -> {
            Case blank = claim.concernsProblem() ? Starts.draw(problem, lanes.start()) : Lemma.BLANK;
            return claim.draw(blank, lanes.parameters(), budget / 4 / Work.perStep(problem));
        }));
    }
}
