package org.hebverify.internal.suite.adversary;

/**
 * The terms of an augmented Lagrangian, for constraints of the form excess ≤ 0. A constraint is known by its place, so
 * every evaluation must give the same ones in the same order.
 */
final class Penalty {
    private final double[] multipliers;
    private final double[] pressures;
    private double strength;
    private int count;
    private double squares;
    private double worst;

    Penalty(int mostConstraints, double strength) {
        multipliers = new double[mostConstraints];
        pressures = new double[mostConstraints];
        this.strength = strength;
    }

    void beginEvaluation() {
        count = 0;
        squares = 0;
        worst = 0;
    }

    /** Takes the next constraint, and returns the derivative of the penalty in its excess. */
    double of(double excess) {
        double pressure = multipliers[count] + strength * excess;
        pressure = pressure <= 0 ? 0 : pressure;
        pressures[count++] = pressure;
        squares += pressure * pressure;
        worst = excess > worst ? excess : worst;
        return pressure;
    }

    double value() {
        return squares / (2 * strength);
    }

    /** The largest excess of this evaluation. */
    double worstExcess() {
        return worst;
    }

    /** Takes the pressures of this evaluation for the multipliers, and multiplies the strength. */
    void update(double factor) {
        System.arraycopy(pressures, 0, multipliers, 0, count);
        strength *= factor;
    }
}
