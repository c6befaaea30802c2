package org.hebverify.kit;

import net.jqwik.api.Example;
import net.jqwik.api.Label;
import org.hebverify.internal.tool.conform.ContractRunner;
import org.hebverify.internal.tool.laws.Laws;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;

/**
 * Checks an objective of your own, with no certificate to derive.
 *
 * <pre>{@code
 * class MyLossTest implements ObjectiveContract {
 *     public Objective objective() {
 *         return new MyLoss(rows, targets);
 *     }
 * }
 * }</pre>
 */
public interface ObjectiveContract {
    /** The objective to check. Small data make a failure easier to read. */
    Objective objective();

    /** Where the objective is defined and convex. All points are drawn from it. The whole space by default. */
    default ConvexSet domain() {
        return new WholeSpace();
    }

    /** Inherited: {@code value} is convex, each subgradient's tangent lies under it, and neither method changes x. */
    @Example
    @Label("objective")
    default void objectiveObeysTheLaws() {
        Laws.checkObjective(objective(), domain(), ContractRunner.seed());
    }
}
