package org.hebverify.internal.engine;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.verify.Job;
import org.hebverify.internal.verify.Outcome;

/** Runs claims' properties outside a test run. An outcome depends on its job alone, not on threads or order. */
public final class Engine {
    /** Each copy of jqwik costs memory, and there are few claims to share out. */
    public static final int MOST_THREADS = 16;

    /** Kept so that its level lasts: jqwik otherwise announces on standard error that it has no database. */
    private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik");

    /** Copies of jqwik that no thread is using. */
    private static final Queue<Function<Job, Outcome>> IDLE = new ConcurrentLinkedQueue<>();

    private Engine() {}

    /** Safe to call from any thread, also from inside another jqwik property. */
    public static Outcome run(Job job) {
        JQWIK_LOG.setLevel(Level.WARNING);
        Function<Job, Outcome> copy = Objects.requireNonNullElseGet(IDLE.poll(), Engine::newCopy);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(copy.getClass().getClassLoader());
        try {
            return copy.apply(job);
        } finally {
            thread.setContextClassLoader(before);
            IDLE.add(copy);
        }
    }

    /** The outcomes in the jobs' order. {@code done} hears of each as it comes, on any thread. */
    public static List<Outcome> run(List<Job> jobs, int threads, Consumer<Outcome> done) {
        ExecutorService pool = Executors.newFixedThreadPool(min(threads, MOST_THREADS));
        try {
            List<Future<Outcome>> futures = jobs.stream()
                    .map(job -> pool.submit(() -> {
                        Outcome outcome = run(job);
                        done.accept(outcome);
                        return outcome;
                    }))
                    .toList();
            List<Outcome> outcomes = new ArrayList<>();
            for (Future<Outcome> future : futures) {
                outcomes.add(future.get());
            }
            return outcomes;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new Fault(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Fault("interrupted", e);
        } finally {
            pool.shutdownNow();
        }
    }

    @SuppressWarnings("unchecked") // The copy's Launched is not our Launched, so only its JDK interface can be named.
    private static Function<Job, Outcome> newCopy() {
        try {
            Class<?> launched = new OwnJqwik().loadClass(Engine.class.getPackageName() + ".Launched");
            return (Function<Job, Outcome>) launched.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new Fault("jqwik could not be loaded", e);
        }
    }
}
