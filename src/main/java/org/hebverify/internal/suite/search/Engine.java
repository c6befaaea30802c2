package org.hebverify.internal.suite.search;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hebverify.internal.base.Fault;

/** Runs experiments under jqwik. A result depends on its experiment and effort alone, not on threads or order. */
public final class Engine {

    /** Where jqwik announces that it has no database. The field keeps the logger, and so its filter, alive. */
    private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik.engine.JqwikConfiguration");

    /** Copies of jqwik that no thread is using. */
    private static final Queue<Consumer<PropertyRun<?, ?>>> IDLE = new ConcurrentLinkedQueue<>();

    static {
        // Loggers are shared with the user's jqwik, so only the chatter of our own copies is dropped.
        Filter users = JQWIK_LOG.getFilter();
        JQWIK_LOG.setFilter(message -> Thread.currentThread().getContextClassLoader() instanceof OwnJqwik
                ? message.getLevel().intValue() >= Level.WARNING.intValue()
                : users == null || users.isLoggable(message));
    }

    private Engine() {}

    /** Safe to call from any thread, also from inside another jqwik property. Whatever is thrown becomes a fault. */
    public static <C, A extends Attempt> PropertyRun<C, A> run(Experiment<C, A> experiment, Effort effort) {
        PropertyRun<C, A> run = new PropertyRun<>(experiment, effort);
        Consumer<PropertyRun<?, ?>> copy = Objects.requireNonNullElseGet(IDLE.poll(), Engine::newCopy);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(copy.getClass().getClassLoader());
        try {
            copy.accept(run);
            return run;
        } finally {
            thread.setContextClassLoader(before);
            IDLE.add(copy);
        }
    }

    @SuppressWarnings("unchecked") // The copy's Launched is not our Launched, so only its JDK interface can be named.
    private static Consumer<PropertyRun<?, ?>> newCopy() {
        try {
            Class<?> launched = new OwnJqwik().loadClass("org.hebverify.internal.suite.jqwik.Launched");
            return (Consumer<PropertyRun<?, ?>>) launched.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new Fault("jqwik could not be loaded", e);
        }
    }
}
