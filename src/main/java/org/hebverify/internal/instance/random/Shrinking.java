package org.hebverify.internal.instance.random;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hebverify.internal.instance.family.DialKnobs;

/**
 * The one shrinking policy: towards an easy problem, few dimensions, the first family, uniforms at zero and numbers of one digit. Building a
 * problem is what costs, so the boldest moves come first, and the round of moves goes on from the last that worked.
 *
 * @param move the move that led to this draw
 */
public record Shrinking(Draw draw, int leastDimension, int move) {
    /** A uniform that cannot be zero is tried at each multiple of one over this. */
    private static final int NOTCHES = 8;

    /** A failure in few dimensions may need other uniforms, so each of the two smallest gets this many fresh draws. */
    private static final int FRESH = 12;

    private static final int WHOLE_MOVES = 5;
    private static final int MOVES = WHOLE_MOVES + Draw.UNIFORMS;

    public Shrinking(Draw draw, int leastDimension) {
        this(draw, leastDimension, 0);
    }

    /** The simplest draw that is found to fail, from one that does. It ends, since every step lowers {@link #size}. */
    public static Draw smallest(Draw failing, Predicate<Draw> fails) {
        Draw smallest = failing;
        Optional<Shrinking> next = Optional.of(new Shrinking(failing, 1));
        while (next.isPresent()) {
            smallest = next.get().draw();
            next = next.get().simpler().filter(s -> fails.test(s.draw())).findFirst();
        }
        return smallest;
    }

    /** How far the draw is from the simplest, most telling number first. */
    public long[] size() {
        return size(draw);
    }

    private static long[] size(Draw draw) {
        long uniforms = Arrays.stream(draw.uniforms())
                .mapToLong(uniform -> uniform * NOTCHES % 1 == 0 ? (long) (uniform * NOTCHES) : NOTCHES + 1)
                .sum();
        return new long[] {draw.dimension(), draw.family(), uniforms, draw.digits()};
    }

    /** The draws to try next, each of a smaller size. */
    public Stream<Shrinking> simpler() {
        long[] size = size();
        return IntStream.range(move, move + MOVES)
                .mapToObj(i -> i % MOVES)
                .flatMap(i -> candidates(i)
                        .filter(other -> Arrays.compare(size(other), size) < 0)
                        .map(other -> new Shrinking(other, leastDimension, i)));
    }

    private Stream<Draw> candidates(int i) {
        int family = draw.family();
        int n = draw.dimension();
        return switch (i) {
            case 0 ->
                Stream.concat(
                        IntStream.rangeClosed(0, family)
                                .mapToObj(f -> new Draw(f, leastDimension, 0, new double[Draw.UNIFORMS], 1)),
                        Stream.of(draw.eased()));
            case 1 ->
                IntStream.of(leastDimension, leastDimension + 1, leastDimension + 2, n / 2, n - 1)
                        .distinct()
                        .filter(fewer -> fewer >= leastDimension && fewer < n)
                        .boxed()
                        .flatMap(this::inDimension);
            case 2 ->
                IntStream.range(0, family).mapToObj(f -> new Draw(f, n, draw.seed(), draw.uniforms(), draw.digits()));
            case 3 ->
                IntStream.range(0, Draw.UNIFORMS)
                        .filter(from -> from % (Draw.PER_GROUP / 3) == 0)
                        .mapToObj(from -> turned(from, (from / Draw.PER_GROUP + 1) * Draw.PER_GROUP, 0));
            case 4 ->
                IntStream.range(1, DialKnobs.DIGITS)
                        .mapToObj(d -> new Draw(family, n, draw.seed(), draw.uniforms(), d));
            default -> {
                int uniform = i - WHOLE_MOVES;
                yield IntStream.rangeClosed(0, NOTCHES).mapToObj(notch -> turned(uniform, uniform + 1, notch));
            }
        };
    }

    private Stream<Draw> inDimension(int n) {
        Stream<Draw> fresh = LongStream.rangeClosed(1, n <= leastDimension + 1 ? FRESH : 0)
                .mapToObj(i -> draw.afresh(n, draw.seed() + i));
        return Stream.concat(Stream.of(new Draw(draw.family(), n, draw.seed(), draw.uniforms(), draw.digits())), fresh);
    }

    private Draw turned(int from, int to, int notch) {
        double[] uniforms = draw.uniforms().clone();
        Arrays.fill(uniforms, from, to, notch / (double) NOTCHES);
        return new Draw(draw.family(), draw.dimension(), draw.seed(), uniforms, draw.digits());
    }
}
