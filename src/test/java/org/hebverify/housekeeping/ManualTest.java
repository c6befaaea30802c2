package org.hebverify.housekeeping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.hebverify.internal.cli.Cli;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.statement.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's links lead somewhere, its commands print what it shows, and its reference leaves nothing out. */
class ManualTest {
    /** A file that the reader is told to save, or a command with its output. */
    private static final Pattern EXAMPLE = Pattern.compile(
            "(?ms)Save this as `(?<name>[^`]+)`:\\s+(?<fence>`{3,})\\w*\\n(?<text>.*?)^\\k<fence>$|^```console\\n\\$ \\./heb (?<command>[^\\n]*)\\n(?<output>.*?)^```$");

    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Set<String> WRITING = Set.of("verify", "try", "worst", "conform");

    @TempDir
    Path folder;

    private static List<Path> files(String ending, String... roots) throws IOException {
        List<Path> all = new ArrayList<>();
        for (String root : roots) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                files.filter(file -> file.toString().endsWith(ending)
                                && !file.toString().contains("target"))
                        .forEach(all::add);
            }
        }
        return all;
    }

    private static List<String> links(Path page) throws IOException {
        List<String> links = new ArrayList<>();
        org.commonmark.parser.Parser.builder()
                .build()
                .parse(Files.readString(page))
                .accept(new AbstractVisitor() {
                    @Override
                    public void visit(Link link) {
                        links.add(link.getDestination());
                    }

                    @Override
                    public void visit(Image image) {
                        links.add(image.getDestination());
                    }
                });
        return links;
    }

    /** As GitHub names them. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        int followed = 0;
        for (Path page : files(".md", "README.md", "CHANGELOG.md", "docs", "examples", "theorems")) {
            for (String link : links(page).stream()
                    .filter(address -> !address.contains("://"))
                    .toList()) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
                followed++;
            }
        }
        assertThat(followed).isGreaterThan(200);
        assertThat(broken).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "concepts",
                "guides/check-the-paper",
                "guides/check-your-result",
                "guides/test-your-solver",
                "guides/fit-data"
            })
    void eachCommandPrintsWhatThePageShows(String page) throws IOException {
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("docs", page + ".md")));
        int commands = 0;
        while (example.find()) {
            if (example.group("name") != null) {
                Files.writeString(folder.resolve(example.group("name")), example.group("text"));
                continue;
            }
            Cli run = Cli.run(arguments(example.group("command")).toArray());
            String printed = (run.err() + run.out()).replace(folder + "/", "");
            // An ellipsis stands for any text.
            String shown = Arrays.stream(example.group("output").strip().split("\\n?…\\n?", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*?"));
            assertThat(printed).as(example.group("command")).containsPattern(Pattern.compile(shown, Pattern.DOTALL));
            commands++;
        }
        assertThat(commands).isPositive();
    }

    /** The reader's own files, and all output, are in the temporary folder. */
    private List<String> arguments(String command) {
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .map(word -> word.startsWith("reports/")
                                || (word.matches("\\w+\\.\\w+") && Files.exists(folder.resolve(word)))
                        ? folder.resolve(word).toString()
                        : word)
                .collect(Collectors.toCollection(ArrayList::new));
        if (WRITING.contains(words.get(0)) && !words.contains("--out")) {
            words.addAll(1, List.of("--out", folder.resolve("reports").toString()));
        }
        return words;
    }

    private static Set<String> inSource(String pattern) throws IOException {
        Set<String> found = new TreeSet<>();
        for (Path file : files(".java", "src/main/java")) {
            String text = Files.readString(file);
            if (text.contains("picocli") || text.contains("ObjectNode") || text.contains("Json.object()")) {
                Pattern.compile(pattern).matcher(text).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }

    @Test
    void theReferenceHasEveryFlagKeyNameAndJsonField() throws IOException {
        StringBuilder reference = new StringBuilder();
        for (Path page : files(".md", "docs/reference")) {
            reference.append(Files.readString(page));
        }
        Set<String> quoted = Pattern.compile("`[^`\\n]+`")
                .matcher(reference)
                .results()
                .map(MatchResult::group)
                .flatMap(code -> Arrays.stream(code.split("[^\\w-]+")))
                .collect(Collectors.toSet());
        Set<String> flags = inSource("names = (?:\\{\"-\\w\", )?\"(--[\\w-]+)\"");
        Set<String> fields = inSource("\\.(?:put|set|putNull|putObject|putArray)\\(\\s*\"(\\w+)\"");
        assertThat(flags).contains("--theorems", "--no-totals", "--help");
        assertThat(fields).contains("worstRatio", "lowerBound", "byFamily");
        List<String> names = new ArrayList<>(flags);
        names.addAll(fields);
        Arrays.stream(Key.values()).map(Key::word).forEach(names::add);
        Arrays.stream(Quantity.values()).map(Quantity::word).forEach(names::add);
        Arrays.stream(Op.values())
                .filter(op -> op.binding() == Op.ATOM)
                .map(Op::symbol)
                .forEach(names::add);
        assertThat(names.stream().filter(name -> !quoted.contains(name))).isEmpty();
    }
}
