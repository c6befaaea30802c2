package org.hebverify.internal.instance.family;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Family;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.Objective;

/** The built-in families. To add one, write its {@link BuiltInFamily} and list it here. */
public final class Families {
    public static final List<BuiltInFamily<?>> ALL = Stream.<BuiltInFamily<?>>concat(
                    drawn(false).stream(),
                    Stream.of(
                            new ResistingFamily(), new CurvedResistingFamily(), new MaxNormFamily(), new CutsFamily()))
            .toList();

    private Families() {}

    /** Those that are drawn at random, simplest first; {@code composite} adds an L1 term to every objective. */
    public static List<Family> generated(boolean composite) {
        return List.copyOf(drawn(composite));
    }

    private static List<GeneratedFamily<?>> drawn(boolean composite) {
        return List.of(
                new PowerFamily(composite),
                new MaxAffineFamily(composite),
                new LadFamily(composite),
                new SvmFamily(composite),
                new StronglyConvexFamily(composite),
                new LdFamily(composite));
    }

    /** The family of an objective without an L1 term, to be used on that objective only. Empty for a user's own. */
    @SuppressWarnings("unchecked") // The family holds h.
    public static Optional<BuiltInFamily<Objective>> find(Objective h) {
        return ALL.stream()
                .filter(family -> family.type().isInstance(h))
                .findFirst()
                .map(f -> (BuiltInFamily<Objective>) f);
    }

    /** Whether this is the one generated family without a matrix, which therefore has no hard problems. */
    public static boolean hasNoMatrix(Family family) {
        return family instanceof PowerFamily;
    }

    /** Whether h is of a family that only an attack builds. */
    public static boolean isHard(Objective h) {
        return find(h).filter(family -> !(family instanceof GeneratedFamily)).isPresent();
    }

    /** The same as {@link #find} where a user's own objective cannot be served. */
    public static BuiltInFamily<Objective> of(Objective h) {
        return find(h).orElseThrow(() -> new Uncertifiable("the objective is of a built-in family"));
    }

    /** The form that an LP takes; empty for an objective that is not polyhedral. */
    public static Optional<Polyhedral> polyhedral(Objective h) {
        return find(h).map(family -> family instanceof PolyhedralFamily<Objective> own ? own.form(h) : null);
    }
}
