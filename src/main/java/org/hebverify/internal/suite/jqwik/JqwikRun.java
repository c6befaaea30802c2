package org.hebverify.internal.suite.jqwik;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.engine.JqwikTestEngine;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.DiscoveryFilter;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;

/**
 * Runs the properties of one class on jqwik's engine. JUnit's Launcher would do that too, but only beside its own
 * release of the platform, and a user's project chooses that release. The calls here are the same from 1.9 to 6.1.
 */
final class JqwikRun implements EngineDiscoveryRequest, EngineExecutionListener, ConfigurationParameters {
    private static final Map<String, String> SETTINGS = Map.of(
            "jqwik.database", "", "jqwik.reporting.usejunitplatform", "true", "jqwik.reporting.onlyfailures", "true");

    private final Class<?> properties;
    private final List<Throwable> thrown = new ArrayList<>();

    private JqwikRun(Class<?> properties) {
        this.properties = properties;
    }

    /** Returns what the properties threw. */
    @SuppressWarnings("deprecation") // Each release has its own successor to this constructor.
    static List<Throwable> of(Class<?> properties) {
        JqwikRun run = new JqwikRun(properties);
        TestEngine engine = new JqwikTestEngine();
        engine.execute(new ExecutionRequest(engine.discover(run, UniqueId.forEngine(engine.getId())), run, run));
        return run.thrown;
    }

    @Override
    public void executionFinished(TestDescriptor test, TestExecutionResult result) {
        result.getThrowable().ifPresent(thrown::add);
    }

    @Override
    public <T extends DiscoverySelector> List<T> getSelectorsByType(Class<T> type) {
        return Stream.of(DiscoverySelectors.selectClass(properties))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Override
    public <T extends DiscoveryFilter<?>> List<T> getFiltersByType(Class<T> type) {
        return List.of();
    }

    @Override
    public ConfigurationParameters getConfigurationParameters() {
        return this;
    }

    @Override
    public Optional<String> get(String key) {
        return Optional.ofNullable(SETTINGS.get(key));
    }

    @Override
    public Optional<Boolean> getBoolean(String key) {
        return get(key).map(Boolean::valueOf);
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract before JUnit 6.
    public int size() {
        return SETTINGS.size();
    }

    @Override
    public Set<String> keySet() {
        return SETTINGS.keySet();
    }
}
