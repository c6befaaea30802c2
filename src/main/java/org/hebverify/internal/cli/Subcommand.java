package org.hebverify.internal.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: help, and streams that a test can capture. {@code call} returns the exit code. */
@Command(sortOptions = false)
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public abstract Integer call();

    /** For results. */
    final PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    /** For progress and errors. */
    final PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    final void note(String note) {
        err().println("heb: note: " + note);
    }

    /** Does the work while a line on the terminal names it. */
    final <T> T showing(String text, Supplier<T> work) {
        try (Progress progress = new Progress(err())) {
            progress.show(text);
            return work.get();
        }
    }
}
