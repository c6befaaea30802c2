package org.hebverify.internal.tool.conform;

import static java.lang.Math.max;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.io.JsonFile;

/**
 * A failure with what it takes to see it again. A solver may keep state between tasks, so a shrunk case can fail in the
 * run and pass alone.
 *
 * @param before earlier tasks, which a replay runs if the case passes alone
 * @param result what the replay gave, where it could be tried
 * @param note what trying it showed, as sentences that each start with a space
 * @param repeats false if a fresh solver did not fail again
 */
record Reproduction<C>(C input, List<C> before, Exam.Result<C> result, String note, boolean repeats) {
    /** Each try starts the solver again, so the earlier tasks are thinned for only this long. */
    private static final Duration THINNING = Duration.ofSeconds(5);

    /** Runs the case alone, then the earlier tasks, then the case again, up to the first failure. */
    static <C> Reproduction<C> play(Exam<C> exam, C input, List<C> before) {
        Exam.Result<C> result = exam.attempt(input);
        int earlier = 0;
        while (!result.violated() && earlier <= before.size()) {
            result = exam.attempt(earlier < before.size() ? before.get(earlier) : input);
            earlier++;
        }
        String note = earlier > 0 && result.violated()
                ? " It fails only after " + Numbers.count(earlier, "earlier task")
                        + ", which the replay runs too: the solver keeps something from one task to the next."
                : "";
        return new Reproduction<>(input, before, result, note, result.violated());
    }

    /** Finds the simplest replay that fails in a fresh solver. */
    static <C> Reproduction<C> of(Exam<C> exam, Exam.Result<C> shrunk) {
        List<C> history = exam.history().stream()
                .filter(task -> exam.json(task).isPresent())
                .toList();
        if (history.isEmpty()
                || exam.json(shrunk.input()).isEmpty()
                || FailedCheck.any(FailedCheck.TIME, shrunk.failures())
                || !exam.examiner.subject().restart()) {
            // With nothing tried, only the whole run up to its first failure is sure to fail again.
            return new Reproduction<>(shrunk.input(), history, shrunk, "", true);
        }
        C first = history.get(history.size() - 1);
        return afresh(exam, shrunk.input(), List.<C>of())
                .or(() -> afresh(exam, shrunk.input(), history))
                .or(() -> afresh(exam, first, history))
                .map(found -> found.thinned(exam))
                .orElseGet(() -> new Reproduction<>(
                        shrunk.input(),
                        List.of(),
                        shrunk,
                        " Started afresh on the same tasks, the solver did not fail again, so there is no replay.",
                        false));
    }

    private static <C> Optional<Reproduction<C>> afresh(Exam<C> exam, C input, List<C> before) {
        exam.examiner.subject().restart();
        return Optional.of(play(exam, input, before))
                .filter(played -> played.repeats && !FailedCheck.any(FailedCheck.TIME, played.result.failures()));
    }

    /** Drops ever shorter stretches of the earlier tasks, for as long as the failure stays. */
    private Reproduction<C> thinned(Exam<C> exam) {
        long end = System.nanoTime() + THINNING.toNanos();
        Reproduction<C> known = this;
        for (int stretch = (before.size() + 1) / 2; stretch >= 1; stretch /= 2) {
            for (int to = known.before.size(); to > 0 && System.nanoTime() - end < 0; to -= stretch) {
                List<C> fewer = new ArrayList<>(known.before);
                fewer.subList(max(0, to - stretch), to).clear();
                known = afresh(exam, input, fewer).orElse(known);
            }
        }
        return known;
    }

    /** The case file; empty if none would fail again. */
    Optional<ObjectNode> json(Exam<C> exam, String remark) {
        return exam.json(input).filter(node -> repeats).map(node -> {
            node.put("note", remark);
            before.forEach(task -> node.withArray("before").add(exam.json(task).orElseThrow()));
            return node;
        });
    }

    /** Plays a case file. */
    static <C> Reproduction<C> play(Exam<C> exam, Path file) {
        List<C> tasks = JsonFile.read(file, f -> {
            List<C> read = new ArrayList<>(List.of(exam.read(f)));
            if (f.has("before") && !f.node().get("before").isArray()) {
                throw new BadInput("before must be a list of cases");
            }
            for (JsonNode task : f.node().path("before")) {
                Fields earlier = new Fields(task, "before[" + (read.size() - 1) + "]");
                read.add(earlier.build(() -> exam.read(earlier)));
            }
            return read;
        });
        return play(exam, tasks.get(0), tasks.subList(1, tasks.size()));
    }
}
