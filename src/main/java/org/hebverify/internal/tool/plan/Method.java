package org.hebverify.internal.tool.plan;

import org.hebverify.claim.Case;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;

/**
 * A claim with its free parameters chosen.
 *
 * @param testCase the hardest case, with the constants that the method must be told and the claim's parameters
 * @param steps the guaranteed count; infinite if a hypothesis is unmet or a double cannot hold it
 */
public record Method(FormulaClaim claim, Case testCase, double steps) {
    /** This one if it is no slower. */
    Method or(Method other) {
        return steps <= other.steps ? this : other;
    }
}
