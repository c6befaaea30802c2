package org.hebverify.internal.tool.conform;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.io.Json;

/** The protocol, with one process: one JSON object a line. */
final class PipeProtocol {
    private static final int MOST_LINE = 1 << 20;
    private static final int MOST_QUOTED = 120;

    /** NaN and Infinity are read, so that the message can name them. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final SolverProcess child;
    private final Reader in;
    private final char[] buffer = new char[8192];
    private int position;
    private int filled;
    private volatile boolean reading;
    private final AtomicLong results = new AtomicLong();
    private final AtomicLong questions = new AtomicLong();

    PipeProtocol(SolverProcess child) {
        this.child = child;
        in = new InputStreamReader(child.process.getInputStream(), StandardCharsets.UTF_8);
    }

    SolverProcess child() {
        return child;
    }

    /** How far the present task came. */
    String progress() {
        if (reading && !child.process.isAlive()) {
            return " It had exited with status " + child.process.exitValue() + ", but a child kept its output open.";
        }
        if (questions.get() > 0) {
            return " It had asked " + Numbers.count(questions.get(), "question") + " in this task.";
        }
        return results.get() > 0 ? " It had finished " + results + " of the tasks before this one." : "";
    }

    double[] solve(Task task) {
        questions.set(0);
        // An array of doubles is written with dots: from whole numbers, some languages would make an array of integers.
        send(Json.object()
                .put("task", task.method().word())
                .putPOJO("start", task.start())
                .set("parameters", task.parameters()));
        // A solver may ask for any number of values, so it is the time limit that ends this, by an interrupt.
        while (!Thread.currentThread().isInterrupted()) {
            String line = line();
            JsonNode message = parse(line);
            if (message.has("result") == message.has("ask")) {
                throw unexpected(line, "which must have either \"ask\" or \"result\"");
            }
            if (message.has("result")) {
                double[] result = point(message, "result", line);
                if (results.getAndIncrement() == 0) {
                    child.noteDescendants();
                }
                return result;
            }
            questions.incrementAndGet();
            send(answer(task, message, line));
        }
        throw new TaskAborted(FailedCheck.TIME, "was stopped");
    }

    private static ObjectNode answer(Task task, JsonNode question, String line) {
        if (task.method() == OfferedMethod.L1_PROJECTION) {
            throw unexpected(line, "but this task is the projection itself, and has no questions");
        }
        double[] x = TaskAborted.requirePoint(point(question, "x", line), task.start().length, "asked about");
        double[] answer = x.clone();
        String ask = question.path("ask").asText();
        switch (ask) {
            case "subgradient" -> task.h().subgradient(x, answer);
            case "project" -> task.set().project(answer);
            case "value" -> answer = new double[] {task.h().value(x)};
            default -> throw unexpected(line, "but \"ask\" must be \"subgradient\", \"project\" or \"value\"");
        }
        if (!Arrays.stream(answer).allMatch(Double::isFinite)) {
            throw new TaskAborted(
                    FailedCheck.RUNAWAY, "asked about " + Numbers.brief(x) + ", where the answer overflows");
        }
        return Json.object().putPOJO("answer", ask.equals("value") ? answer[0] : answer);
    }

    /** A bare number is a vector of one, as Octave, MATLAB and R write it. */
    private static double[] point(JsonNode message, String name, String line) {
        JsonNode list = message.path(name);
        if (list.isNumber()) {
            return new double[] {list.doubleValue()};
        }
        if (!list.isArray()
                || !IntStream.range(0, list.size()).allMatch(i -> list.get(i).isNumber())) {
            throw unexpected(line, "but \"" + name + "\" must be a list of numbers");
        }
        return Vectors.of(list.size(), i -> list.get(i).doubleValue());
    }

    private static JsonNode parse(String line) {
        try {
            return MAPPER.readTree(line);
        } catch (JsonProcessingException e) {
            throw unexpected(line, "which is not one JSON object on one line; other output belongs on standard error");
        }
    }

    private static TaskAborted unexpected(String line, String why) {
        String head = line.length() > MOST_QUOTED ? line.substring(0, MOST_QUOTED) + "..." : line;
        return new TaskAborted(FailedCheck.PROTOCOL, "printed '" + printable(head) + "', " + why);
    }

    /** On one line, and without codes that a terminal would obey. */
    static String printable(String text) {
        return text.replaceAll("\\s*\\R\\s*", " | ").replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }

    private void send(ObjectNode message) {
        try {
            OutputStream out = child.process.getOutputStream();
            out.write(MAPPER.writeValueAsBytes(message));
            out.write('\n');
            out.flush();
        } catch (IOException closed) {
            // What it printed before it stopped reading, or how it ended, says more than a broken pipe.
        }
    }

    /** The next line that is not blank. */
    private String line() {
        StringBuilder line = new StringBuilder();
        while (position < filled || fill()) {
            char next = buffer[position++];
            if (next == '\n' && !line.isEmpty()) {
                break;
            }
            if (!line.isEmpty() || !(Character.isWhitespace(next) || next == '\uFEFF')) {
                line.append(next);
            }
            if (line.length() > MOST_LINE) {
                throw unexpected(line.toString(), "and more than a million characters with no end of line");
            }
        }
        if (line.isEmpty()) {
            throw ended();
        }
        return line.toString().strip();
    }

    private boolean fill() {
        position = 0;
        filled = 0;
        if (Thread.currentThread().isInterrupted()) {
            throw new TaskAborted(FailedCheck.TIME, "was stopped");
        }
        reading = true;
        try {
            filled = in.read(buffer);
        } catch (IOException closed) {
            filled = 0;
        }
        reading = false;
        return filled > 0;
    }

    private TaskAborted ended() {
        OptionalInt status = child.exit(1000);
        if (status.isEmpty()) {
            return new TaskAborted(FailedCheck.CRASH, "closed its standard output before it gave a result");
        }
        child.requireStarted(status.getAsInt());
        return new TaskAborted(
                FailedCheck.CRASH,
                "exited with status " + status.getAsInt() + " before it gave a result"
                        + (status.getAsInt() == 0 ? "; it must take tasks until its input ends" : ""));
    }
}
