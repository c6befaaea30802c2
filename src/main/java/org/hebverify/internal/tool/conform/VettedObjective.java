package org.hebverify.internal.tool.conform;

import java.util.function.Consumer;
import org.hebverify.internal.theorems.run.CountedObjective;
import org.hebverify.problem.Objective;

/** The objective as a solver gets it: it hides the family, vets each question, and stops a runaway. */
final class VettedObjective implements Objective {
    private final CountedObjective h;
    private final double mostCalls;
    private final Consumer<double[]> asked;
    private boolean over;
    private boolean wasAsked;

    /** {@code asked} gets a copy of each point whose subgradient is asked for. */
    VettedObjective(Objective h, double mostCalls, Consumer<double[]> asked) {
        this.h = new CountedObjective(h);
        this.mostCalls = mostCalls;
        this.asked = asked;
    }

    @Override
    public int dimension() {
        return h.dimension();
    }

    @Override
    public synchronized double value(double[] x) {
        return h.value(vetted(x, "asked for the value at"));
    }

    @Override
    public synchronized void subgradient(double[] x, double[] into) {
        double[] point = vetted(x, "asked for a subgradient at");
        h.subgradient(point, into);
        if ((double) h.calls() > mostCalls) {
            throw new TaskAborted(
                    FailedCheck.RUNAWAY,
                    "was stopped after asking for " + h.calls()
                            + " subgradients, over three times what the paper allows");
        }
        asked.accept(point);
    }

    private double[] vetted(double[] x, String did) {
        wasAsked = true;
        if (over) {
            throw new TaskAborted(FailedCheck.PROTOCOL, "asked about a task that is over");
        }
        return TaskAborted.requirePoint(x, h.dimension(), did).clone();
    }

    synchronized boolean wasAsked() {
        return wasAsked;
    }

    /** Ends the task, which stops a solver that is still asking, and returns the number of subgradient calls. */
    synchronized long close() {
        over = true;
        return h.calls();
    }
}
