package org.hebverify.internal.suite.jqwik;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.suite.search.Engine;
import org.hebverify.internal.suite.search.PropertyRun;
import org.jspecify.annotations.Nullable;

/** The one jqwik property, behind every experiment. Use {@link Engine}, which keeps threads apart. */
@SuppressWarnings("StaticAssignmentOfThrowable") // A copy serves one run at a time.
public final class Launched implements Consumer<PropertyRun<?, ?>>, AroundPropertyHook, AroundTryHook {
    /** jqwik makes its own instances, so the run passes through here. Each thread has its own copy of this class. */
    private static @Nullable PropertyRun<?, ?> current;

    private static @Nullable Throwable thrown;
    private static boolean ran;

    /** The run shrinks a violation itself, by the arbitrary's policy, as it does one that its search finds. */
    @Property(
            generation = GenerationMode.RANDOMIZED,
            edgeCases = EdgeCasesMode.NONE,
            shrinking = ShrinkingMode.OFF,
            afterFailure = AfterFailureMode.RANDOM_SEED)
    @AddLifecycleHook(Launched.class)
    boolean holds(@ForAll("draws") Draw draw) {
        return passes(draw);
    }

    @Provide
    Arbitrary<Draw> draws() {
        return DrawArbitrary.draws(run().families());
    }

    private static PropertyRun<?, ?> run() {
        return Objects.requireNonNull(current);
    }

    private static boolean passes(Draw draw) {
        ran = true;
        try {
            return run().judgeAndContinue(draw);
        } catch (Throwable e) {
            // jqwik would take an AssertionError for a counterexample, and a failed assumption for a discard.
            thrown = e;
            return false;
        }
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        context.attributes().setSeed(Long.toString(run().seed()));
        context.attributes().setTries(run().tries());
        PropertyExecutionResult result = property.execute();
        // The run has the violation already. Anything else that jqwik failed with is a fault.
        return result.originalSample().isPresent() ? result.mapToSuccessful() : result;
    }

    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor aTry, List<Object> parameters) {
        TryExecutionResult result = aTry.execute(parameters);
        return result.isSatisfied() && run().hasEnough() ? TryExecutionResult.satisfied(true) : result;
    }

    @Override
    public void accept(PropertyRun<?, ?> run) {
        launch(run);
    }

    private static void launch(PropertyRun<?, ?> run) {
        current = run;
        thrown = null;
        ran = false;
        try {
            List<Throwable> faults = JqwikRun.of(Launched.class);
            if (thrown == null && (!faults.isEmpty() || !ran)) {
                thrown = faults.isEmpty() ? new IllegalStateException("jqwik did not run the property") : faults.get(0);
            }
            if (thrown == null) {
                run.finish();
            }
        } catch (Throwable e) {
            thrown = e;
        } finally {
            current = null;
        }
        if (thrown instanceof OutOfMemoryError e) {
            throw e;
        }
        if (thrown != null) {
            throw new Fault(run.name() + ": " + thrown, thrown);
        }
    }
}
