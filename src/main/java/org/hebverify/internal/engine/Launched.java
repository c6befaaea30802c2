package org.hebverify.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.engine.JqwikTestEngine;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.generate.Draw;
import org.hebverify.internal.verify.Job;
import org.hebverify.internal.verify.Outcome;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one job's property through JUnit's Launcher, as Surefire would. Use {@link Engine}, which keeps threads apart. */
public final class Launched extends ClaimProperty implements Function<Job, Outcome> {
    /** jqwik makes its own instance, so the job and its outcome pass through here. Each thread has its own class. */
    private static @Nullable Job current;

    private static @Nullable Outcome concluded;

    @Property
    boolean claim(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Override
    protected Job job(String label) {
        return Objects.requireNonNull(current);
    }

    @Override
    protected Optional<String> conclude(Job job, Outcome outcome) {
        keep(outcome);
        return Optional.empty();
    }

    private static void keep(Outcome outcome) {
        concluded = outcome;
    }

    @Override
    public Outcome apply(Job job) {
        return launch(job);
    }

    private static Outcome launch(Job job) {
        current = job;
        concluded = null;
        List<Throwable> faults = new ArrayList<>();
        TestExecutionListener listener = new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                result.getThrowable().ifPresent(faults::add);
            }
        };
        LauncherConfig onlyJqwik = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .addTestEngines(new JqwikTestEngine())
                .build();
        LauncherFactory.create(onlyJqwik)
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(Launched.class))
                                .enableImplicitConfigurationParameters(false)
                                .configurationParameter("jqwik.database", "")
                                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                                .configurationParameter("jqwik.reporting.onlyfailures", "true")
                                .build(),
                        listener);
        if (!faults.isEmpty() && faults.get(0) instanceof OutOfMemoryError e) {
            throw e;
        }
        if (!faults.isEmpty() || concluded == null) {
            Throwable cause =
                    faults.isEmpty() ? new IllegalStateException("jqwik did not run the property") : faults.get(0);
            throw new Fault(job.claim().id() + " (seed " + job.seed() + "): " + cause, cause);
        }
        return concluded;
    }
}
