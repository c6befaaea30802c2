package org.hebverify.kit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hebverify.claim.Family;
import org.hebverify.internal.instance.family.GeneratedFamily;
import org.hebverify.internal.tool.conform.ContractRunner;
import org.hebverify.internal.tool.conform.Exam;
import org.hebverify.internal.tool.conform.Examiner;
import org.hebverify.internal.tool.conform.OfferedMethod;
import org.hebverify.internal.tool.conform.OwnRuleExam;
import org.hebverify.internal.tool.conform.Profile;
import org.hebverify.internal.tool.conform.Task;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;

/** Finds what a user's class overrides, and hands it the tasks. */
record Offer(SolverContract solver) {
    private static final String OWN_RULE = "ownRule";

    /** In the order of {@link OfferedMethod}. */
    private static final List<String> NAMES = List.of("fixed", "decaying", "dsSg", "ds2Sg", "l1Projection", OWN_RULE);

    void check(OfferedMethod method) {
        check(NAMES.get(List.of(OfferedMethod.values()).indexOf(method)), examiner -> examiner.exam(method));
    }

    void checkOwnRule() {
        check(OWN_RULE, examiner -> new OwnRuleExam(solver::ownRule, solver::ownRuleConstants, examiner));
    }

    void requireSome() {
        if (NAMES.stream().noneMatch(this::overrides)) {
            throw new AssertionError(solver.getClass().getName() + " overrides none of " + String.join(", ", NAMES)
                    + ", so no solver was checked");
        }
    }

    private void check(String name, Function<Examiner, Exam<?>> exam) {
        ContractRunner.skipUnless(overrides(name), "the solver does not offer " + name);
        ContractRunner runner = runner();
        Profile profile = new Profile(
                solver.guaranteesOnly(),
                solver.returnsBest(),
                solver.stopsEarly(),
                solver.thetas(),
                solver.problems().selection());
        Examiner examiner =
                new Examiner(this::solve, profile, solver.timeLimit(), runner.folder(), runner.families(), text -> {});
        runner.conforms(examiner, exam);
    }

    /** With the user's own families, from wherever they were given. */
    ContractRunner runner() {
        Map<String, Family> own = new LinkedHashMap<>();
        Stream.concat(solver.problems().selection().population().families().stream(), solver.families().stream())
                .filter(family -> !(family instanceof GeneratedFamily))
                .forEach(family -> own.putIfAbsent(family.name(), family));
        return new ContractRunner(solver.getClass(), List.copyOf(own.values()));
    }

    /** An overridden default is no longer among the class's methods; an overload leaves it there. */
    private boolean overrides(String name) {
        return Arrays.stream(solver.getClass().getMethods())
                .noneMatch(
                        method -> method.getName().equals(name) && method.getDeclaringClass() == SolverContract.class);
    }

    double[] solve(Task t) {
        return switch (t.method()) {
            case FIXED -> solver.fixed(t.h(), t.set(), t.start(), new FixedSg(t.number("alpha"), t.count("steps")));
            case DECAYING ->
                solver.decaying(
                        t.h(), t.set(), t.start(), new Decaying(t.number("alpha"), t.number("p"), t.count("steps")));
            case DS_SG -> solver.dsSg(t.h(), t.set(), t.start(), stairs(t, "c"));
            case DS2_SG -> solver.ds2Sg(t.h(), t.set(), t.start(), new Ds2Sg(stairs(t, "c1"), t.count("rounds")));
            case L1_PROJECTION -> solver.l1Projection(t.start(), t.number("radius"));
        };
    }

    private static DsSg stairs(Task t, String growth) {
        Constants constants = new Constants(t.number(growth), t.number("G"), t.number("theta"));
        return new DsSg(t.number("beta"), t.count("stairs"), t.number("omega"), constants);
    }
}
