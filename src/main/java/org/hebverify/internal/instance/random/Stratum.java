package org.hebverify.internal.instance.random;

import org.hebverify.internal.instance.truth.Discard;

/**
 * Where some of an experiment's cases come from. Each stratum is drawn equally often, so that none is left to chance.
 *
 * @param part the theorem that its cases are about, if the claim carries several; else empty
 */
public record Stratum<C>(String family, String part, Builder<C> builder) {
    /** Builds a case, or throws {@link Discard} to discard the draw. */
    public interface Builder<C> {
        C build(int dimension, Draw.Choices choices);
    }

    public Stratum(String family, Builder<C> builder) {
        this(family, "", builder);
    }

    /** The same stratum, with its cases built in another way. */
    public <D> Stratum<D> with(Builder<D> other) {
        return new Stratum<>(family, part, other);
    }

    public C build(int dimension, Draw.Choices choices) {
        return builder.build(dimension, choices);
    }
}
