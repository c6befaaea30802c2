package org.hebverify.internal.theorems.page;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.formula.Snippet;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads the YAML of one block. It takes the parser's events and builds no tree, so every value stays the text that was
 * typed, nothing nests deeper than a list under a key, and no alias is followed.
 */
public final class BlockReader {
    private static final int LONGEST = 20_000;

    /** A backslash and the character after it. Between double quotes, YAML reads most as control characters. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\.");

    private static final String HARMLESS_ESCAPES = "\\\"/u";

    private final String yaml;
    private final boolean onPage;
    private final IntFunction<Snippet> lines;
    private final Iterator<Event> events;
    private Event event;

    private BlockReader(String yaml, boolean onPage, IntFunction<Snippet> lines) {
        this.yaml = yaml;
        this.onPage = onPage;
        this.lines = lines;
        events = new Parse(LoadSettings.builder().build()).parseString(yaml).iterator();
        event = events.next();
    }

    /** {@code lines} gives each line of the YAML, from 0, with its place. */
    static Block onPage(String yaml, Snippet start, IntFunction<Snippet> lines) {
        return read(yaml, true, start, lines);
    }

    /** A block of a case file, as JSON. */
    public static Block stored(Snippet json) {
        return read(json.text(), false, json, line -> json);
    }

    private static Block read(String yaml, boolean onPage, Snippet start, IntFunction<Snippet> lines) {
        if (yaml.length() > LONGEST) {
            throw start.mistake("the block has " + yaml.length() + " characters; the limit is " + LONGEST);
        }
        try {
            return new BlockReader(yaml, onPage, lines).block(start);
        } catch (MarkedYamlEngineException e) {
            String cause = "this is not valid YAML: " + e.getProblem() + "; a value with ': ' in it, or one that starts"
                    + " with a sign such as * [ { or >, needs single quotes; 'not equal' is !=";
            throw e.getProblemMark()
                    .map(mark -> lines.apply(mark.getLine()).mistake(mark.getColumn(), cause))
                    .orElseGet(() -> start.mistake(cause));
        } catch (YamlEngineException e) {
            throw start.mistake("the block is not valid YAML: " + e.getMessage());
        } catch (NumberFormatException e) {
            // The parser throws this for an escape that is no character, such as \UFFFFFFFF.
            throw start.mistake("an escape in this block is no character; put the value in single quotes");
        }
    }

    private Block block(Snippet start) {
        if (!(accept(Event.ID.StreamStart) && accept(Event.ID.DocumentStart) && accept(Event.ID.MappingStart))) {
            throw start.mistake("a block is lines of 'key: value'");
        }
        Map<Key, List<Block.Entry>> entries = new LinkedHashMap<>();
        while (!accept(Event.ID.MappingEnd)) {
            Snippet name = scalar("a key");
            Key key = Block.choice("key", name, Key.values());
            if (entries.put(key, values(key, name)) != null) {
                throw name.mistake("'" + name.text() + "' is given twice");
            }
        }
        if (!(accept(Event.ID.DocumentEnd) && event.getEventId() == Event.ID.StreamEnd)) {
            throw misplaced("a block holds one claim; start another fenced block here");
        }
        return new Block(start, entries);
    }

    private List<Block.Entry> values(Key key, Snippet name) {
        boolean inBrackets = event instanceof CollectionStartEvent collection && collection.isFlow();
        List<Block.Entry> values = new ArrayList<>();
        if (key.shape == Key.Shape.NAMED) {
            if (!accept(Event.ID.MappingStart)) {
                throw misplaced("'" + key.word() + "' takes names with their values, as in {a: 1, b: 2}");
            }
            while (!accept(Event.ID.MappingEnd)) {
                Snippet own = scalar("a name");
                if (values.stream().anyMatch(entry -> entry.name().text().equals(own.text()))) {
                    throw own.mistake("'" + own.text() + "' is given twice");
                }
                values.add(new Block.Entry(own, value(own, inBrackets, true)));
            }
        } else if (key.shape == Key.Shape.LIST && accept(Event.ID.SequenceStart)) {
            while (!accept(Event.ID.SequenceEnd)) {
                values.add(new Block.Entry(name, value(name, inBrackets, false)));
            }
        } else {
            values.add(new Block.Entry(name, value(name, false, false)));
        }
        return values;
    }

    /** Between brackets YAML ends a value at every comma, also at that of max(a, b), so the pieces are joined again. */
    private Snippet value(Snippet name, boolean inBrackets, boolean named) {
        Snippet value = scalar("one value for '" + name.text() + "'");
        if (value.text().isBlank()) {
            throw name.mistake("'" + name.text() + "' has no value");
        }
        StringBuilder text = new StringBuilder(value.text());
        while (inBrackets && isOpen(text) && event instanceof ScalarEvent) {
            text.append(", ").append(scalar("a value").text());
            if (named && !scalar("a value").text().isEmpty()) {
                throw value.mistake("a bracket in this value is never closed");
            }
        }
        return new Snippet(text.toString().strip(), value.place(), value.line(), value.column());
    }

    private static boolean isOpen(CharSequence text) {
        return text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
    }

    private Snippet scalar(String wanted) {
        if (!(event instanceof ScalarEvent scalar)) {
            throw misplaced(
                    event.getEventId() == Event.ID.Alias
                            ? "YAML's aliases are not read; 'like: ID' shares the keys of another block"
                            : wanted + " should stand here, not a list or a mapping");
        }
        Mark mark = scalar.getStartMark().orElseThrow();
        Snippet line = lines.apply(mark.getLine());
        if (onPage) {
            refuseHiddenCharacters(scalar);
        }
        next();
        return new Snippet(
                scalar.getValue(),
                line.place(),
                line.line(),
                line.column() + mark.getColumn() + (scalar.isPlain() ? 0 : 1));
    }

    private boolean accept(Event.ID wanted) {
        boolean found = event.getEventId() == wanted;
        if (found) {
            next();
        }
        return found;
    }

    /** YAML takes a leading '!' for a tag and drops it, so the opposite of the condition would be checked. */
    private void next() {
        Optional<String> tag = event instanceof ScalarEvent scalar
                ? scalar.getTag()
                : event instanceof CollectionStartEvent collection ? collection.getTag() : Optional.empty();
        if (tag.isPresent()) {
            throw misplaced("'!' is no operator; write the opposite comparison, such as a != b or a >= b");
        }
        event = events.next();
    }

    private void refuseHiddenCharacters(ScalarEvent scalar) {
        if (scalar.getScalarStyle() != ScalarStyle.DOUBLE_QUOTED) {
            return;
        }
        String typed = yaml.substring(offset(scalar.getStartMark()), offset(scalar.getEndMark()));
        boolean hidden = ESCAPE.matcher(typed)
                        .results()
                        .anyMatch(escape ->
                                HARMLESS_ESCAPES.indexOf(escape.group().charAt(1)) < 0)
                || scalar.getValue().chars().anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c));
        if (hidden) {
            throw misplaced("between double quotes a backslash starts an escape; put this value in single quotes");
        }
    }

    private int offset(Optional<Mark> mark) {
        return yaml.offsetByCodePoints(0, mark.orElseThrow().getIndex());
    }

    private BadInput misplaced(String cause) {
        Mark mark = event.getStartMark().orElseThrow();
        return lines.apply(mark.getLine()).mistake(mark.getColumn(), cause);
    }
}
