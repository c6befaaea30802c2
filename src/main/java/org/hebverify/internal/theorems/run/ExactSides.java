package org.hebverify.internal.theorems.run;

import java.math.BigDecimal;

/** Both sides of a check, to 50 digits. */
public record ExactSides(BigDecimal observed, BigDecimal bound) {
    /** Whether the observed side is above the bound by more than the tolerance. */
    public boolean exceeds(double tolerance) {
        return observed.subtract(bound).doubleValue() > tolerance;
    }
}
