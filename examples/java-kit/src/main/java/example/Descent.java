package example;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A small solver that knows nothing of heb-verify. Every method moves x in place. */
public final class Descent {
    private final BiConsumer<double[], double[]> subgradient;
    private final Consumer<double[]> project;

    public Descent(BiConsumer<double[], double[]> subgradient, Consumer<double[]> project) {
        this.subgradient = subgradient;
        this.project = project;
    }

    public double[] fixed(double[] x, double alpha, long steps) {
        double[] g = new double[x.length];
        for (long k = 0; k < steps; k++) {
            subgradient.accept(x, g);
            move(x, alpha, g);
        }
        return x;
    }

    /** Descending stairs. */
    public double[] stairs(double[] x, double beta, int stairs, double omega, double bound, double c, double theta) {
        double shrink = Math.pow(beta, 0.5 / theta);
        double length = theta * Math.pow(bound / c, 2) * shrink * Math.log(2 * beta) * Math.pow(omega, 1 - 1 / theta);
        double alpha = 2 * c / (bound * bound) * Math.pow(omega / (2 * beta), 0.5 / theta);
        for (int m = 0; m < stairs; m++) {
            fixed(x, alpha, (long) Math.ceil(length));
            alpha /= shrink;
            length *= Math.pow(beta, 1 / theta - 1);
        }
        return x;
    }

    /** One step of Polyak's size, gap/‖g‖², which is returned. It is 0 at a solution. */
    public double polyak(double[] x, double gap) {
        double[] g = new double[x.length];
        subgradient.accept(x, g);
        double squared = 0;
        for (double entry : g) {
            squared += entry * entry;
        }
        double alpha = gap > 0 && squared > 0 ? gap / squared : 0;
        move(x, alpha, g);
        return alpha;
    }

    private void move(double[] x, double alpha, double[] g) {
        for (int i = 0; i < x.length; i++) {
            x[i] -= alpha * g[i];
        }
        project.accept(x);
    }
}
