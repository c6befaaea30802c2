package org.hebverify.internal.theorems.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.io.Encoding;

/** Reads the Markdown pages: the paper's, which are packed with the program, or a user's. */
public final class Pages {
    private static final String PACKED = "/org/hebverify/theorems/";
    private static final String INDEX = "README.md";
    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_PAGES = 1000;

    /** Markdown, Quarto, R Markdown and MDX. */
    private static final Pattern PAGE_NAME = Pattern.compile(".*\\.(md|markdown|mdown|mkd|qmd|rmd|mdx)");

    /** Where editors and other tools keep locks, old copies and deleted files. */
    private static final Pattern TOOLS_OWN = Pattern.compile(
            "/\\.([#_~]|(git|hg|svn|history|ipynb_checkpoints|quarto|rproj\\.user|stversions|trash[^/]*|venv)/)");

    /** A block and its page. One that is no claim, a method or a part, is only there for others to inherit from. */
    public record Found(String page, boolean isClaim, Block block) {}

    private Pages() {}

    /** A file of theorems/, as it was when the program was built. */
    public static Optional<String> packed(String name) {
        try (InputStream in = Pages.class.getResourceAsStream(PACKED + name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new Fault("the packed file " + name + " cannot be read", e);
        }
    }

    /** The text of each packed file under a folder such as "proofs/", by its path there. */
    public static Map<String, String> packedUnder(String folder) {
        Map<String, String> files = new TreeMap<>();
        try {
            for (String name : packedNames()) {
                if (name.startsWith(folder) && !name.endsWith("/")) {
                    files.put(name.substring(folder.length()), packed(name).orElseThrow());
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new Fault("the packed folder " + folder + " cannot be read", e);
        }
        return files;
    }

    public static List<Found> ofThePaper() {
        Map<String, String> pages = new TreeMap<>();
        try {
            for (String name : packedNames()) {
                if (name.endsWith(".md") && !name.contains("/")) {
                    pages.put("theorems/" + name, packed(name).orElseThrow());
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new Fault("the packed pages cannot be listed", e);
        }
        return blocks(pages, pages.getOrDefault("theorems/" + INDEX, ""));
    }

    private static List<String> packedNames() throws IOException, URISyntaxException {
        URL index = Objects.requireNonNull(Pages.class.getResource(PACKED + INDEX), "the pages are not packed");
        if (index.openConnection() instanceof JarURLConnection jar) {
            return jar.getJarFile().stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(PACKED.substring(1)))
                    .map(name -> name.substring(PACKED.length() - 1))
                    .toList();
        }
        Path folder = Path.of(index.toURI()).resolveSibling("");
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    /** The blocks of a page, or of every page under a folder. */
    public static List<Found> at(Path path) {
        if (!Files.exists(path)) {
            throw new BadInput(path + ": there is no such file or folder");
        }
        Map<String, String> pages = new TreeMap<>();
        List<Found> hidden = new ArrayList<>();
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : (Iterable<Path>) files.filter(each -> isPage(path, each))::iterator) {
                if (nameUnder(path, file).contains("/.")) {
                    hidden.addAll(Markdown.blocks(file.toString(), text(file)));
                } else {
                    pages.put(file.toString(), text(file));
                }
                if (pages.size() > MOST_PAGES) {
                    throw new BadInput(path + " holds more than " + MOST_PAGES + " pages");
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(path + " cannot be read: " + e.getMessage(), e);
        }
        List<Found> visible =
                blocks(pages, pages.getOrDefault(path.resolve(INDEX).toString(), ""));
        refuseHiddenClaims(hidden, visible);
        return visible;
    }

    /** A hidden page may be a backup of a visible one. If it has a claim of its own, that claim would look as if it held. */
    private static void refuseHiddenClaims(List<Found> hidden, List<Found> visible) {
        Set<String> ids =
                visible.stream().map(found -> found.block().text(Key.ID)).collect(Collectors.toSet());
        for (Found found : hidden) {
            if (found.isClaim() && !ids.contains(found.block().text(Key.ID))) {
                throw new BadInput(found.page() + " is hidden, and no visible page has its claim '"
                        + found.block().text(Key.ID)
                        + "'; drop the leading dot to have it checked, or move it out of the folder");
            }
        }
    }

    private static String nameUnder(Path root, Path file) {
        return "/" + root.relativize(file).toString().replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    /** A file that is named by itself is read whatever its name. */
    private static boolean isPage(Path root, Path file) {
        if (file.equals(root)) {
            return !Files.isDirectory(file);
        }
        String name = nameUnder(root, file);
        if (TOOLS_OWN.matcher(name).find() || !PAGE_NAME.matcher(name).matches() || Files.isDirectory(file)) {
            return false;
        }
        if (!Files.isRegularFile(file)) {
            throw new BadInput(file + " is named like a page, but is a broken link or no regular file");
        }
        return true;
    }

    private static String text(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInput(file + " is larger than " + (MOST_BYTES >> 20) + " MB, the limit for a page");
            }
            String text = new String(bytes, Encoding.of(bytes, true));
            if (text.indexOf(0) >= 0) {
                throw new BadInput(file + " is not text: it has zero bytes; save it as UTF-8");
            }
            return text.replaceFirst("^\uFEFF", "");
        }
    }

    /** Pages come in the order in which the index last links to them, and then by name. */
    private static List<Found> blocks(Map<String, String> pages, String index) {
        Comparator<String> order = Comparator.comparingLong(page ->
                Integer.toUnsignedLong(index.lastIndexOf("(" + Path.of(page).getFileName() + ")")));
        return pages.keySet().stream()
                .sorted(order)
                .flatMap(page -> Markdown.blocks(page, pages.getOrDefault(page, "")).stream())
                .toList();
    }
}
