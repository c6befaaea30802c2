package org.hebverify.kit;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.Label;
import org.hebverify.internal.tool.conform.ContractRunner;
import org.hebverify.internal.tool.laws.Laws;
import org.hebverify.problem.ConvexSet;

/**
 * Checks a set of your own, with no certificate to derive.
 *
 * <pre>{@code
 * class MySimplexTest implements ConvexSetContract {
 *     public ConvexSet set(int dimension) {
 *         return new MySimplex();
 *     }
 * }
 * }</pre>
 */
public interface ConvexSetContract {
    /** The set to check, for points with this many coordinates. */
    ConvexSet set(int dimension);

    /** The dimensions to check, in this order. Override it if your set exists only in some. */
    default List<Integer> dimensions() {
        return List.of(2, 1, 3, 5, 10, 50);
    }

    /** Inherited: a projection is the nearest point, stays put when projected again, and is within the stated diameter. */
    @Example
    @Label("set")
    default void setObeysTheLaws() {
        Laws.checkSets(this::set, dimensions(), ContractRunner.seed());
    }
}
