package org.hebverify.internal.suite.search;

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
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.Findings;
import org.hebverify.internal.suite.judge.Watchdog;

/** Runs experiments under jqwik. A result depends on its experiment and effort alone, not on threads or order. */
public final class Engine {
    /** Each copy of jqwik costs memory, and there are few claims to share out. */
    public static final int MOST_THREADS = 16;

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

    /** Every claim passes through here. */
    public static ClaimResult run(ClaimJob job) {
        return run(job, job::aim);
    }

    /** The same, where the job's aimed part runs elsewhere. */
    public static ClaimResult run(ClaimJob job, Supplier<Findings> aimed) {
        String name = job.id() + " (seed " + job.effort().seed() + ")";
        return Watchdog.watch(name, job.judge().budget(), () -> job.result(run(job, job.effort()), aimed));
    }

    /** Starts the job's aimed part on a thread of its own. The supplier waits for it. */
    public static Supplier<Findings> aimBeside(ClaimJob job) {
        FutureTask<Findings> task = new FutureTask<>(job::aim);
        Thread thread = new Thread(task, job.id() + ", aimed");
        thread.setDaemon(true);
        thread.start();
        return () -> await(task);
    }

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

    /** The outcomes in the jobs' order. {@code done} hears of each as it comes, on any thread. */
    public static List<ClaimResult> run(List<ClaimJob> jobs, int threads, Consumer<ClaimResult> done) {
        ExecutorService pool = Executors.newFixedThreadPool(min(threads, MOST_THREADS));
        try {
            List<Future<ClaimResult>> futures = jobs.stream()
                    .map(job -> pool.submit(() -> {
                        ClaimResult outcome = run(job);
                        done.accept(outcome);
                        return outcome;
                    }))
                    .toList();
            List<ClaimResult> outcomes = new ArrayList<>();
            for (Future<ClaimResult> future : futures) {
                outcomes.add(await(future));
            }
            return outcomes;
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw Watchdog.unchecked(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Fault("interrupted", e);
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
