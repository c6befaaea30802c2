package org.hebverify.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;

/**
 * Writes a run's files into a folder. An earlier run's are replaced only once all of the new ones are on disk. A file that
 * the folder's {@link Manifest} does not vouch for is never replaced or removed, but moved aside.
 */
public final class Output {
    private static final String ASIDE = "moved-aside";

    /** A note names this many files, and counts the rest. */
    private static final int MOST_NAMED = 5;

    private Output() {}

    /** Refuses, before any work is done, a run that could not write one of these files. Creates nothing. */
    public static void requireReplaceable(Path folder, Collection<String> names) {
        // Java resolves a relative path against its own reading of the name, and would make a new folder for it.
        if (!folder.isAbsolute() && !Files.isDirectory(Path.of("").toAbsolutePath())) {
            throw new BadInput("Java cannot read the name of the current folder in this locale; set LC_ALL=C.UTF-8");
        }
        requireWritable(folder);
        for (String name : names) {
            Path file = folder.resolve(name);
            requireWritable(parent(file));
            if (Files.isDirectory(file)) {
                throw new BadInput(file + ": cannot write this file, because a folder has its name");
            }
        }
    }

    private static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInput(folder + ": cannot write here, because " + existing + " is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new BadInput(folder + ": no permission to write in " + existing);
        }
    }

    /** As below, with any note on standard error. */
    public static void write(Path folder, Map<String, String> files, Collection<String> others) {
        write(folder, files, others, System.err::println);
    }

    /**
     * Writes each text as UTF-8 under its path relative to the folder. Files appear in the map's order.
     *
     * @param others further names to clear, since a file there would pass for one of this run
     * @param note hears what was moved aside
     */
    public static synchronized void write(
            Path folder, Map<String, String> files, Collection<String> others, Consumer<String> note) {
        Set<String> names = new LinkedHashSet<>(files.keySet());
        names.addAll(others);
        names.add(Manifest.NAME);
        requireReplaceable(folder, names);
        Manifest manifest = Manifest.of(folder);
        names.forEach(manifest::remove);
        files.forEach(manifest::put);
        Map<String, String> all = new LinkedHashMap<>(files);
        if (!manifest.names().isEmpty()) {
            all.put(Manifest.NAME, manifest.text());
        }
        try {
            for (Map.Entry<String, String> file : all.entrySet()) {
                Files.createDirectories(parent(folder.resolve(file.getKey())));
                Files.writeString(draft(folder, file.getKey()), file.getValue());
            }
            // A file that already holds the new bytes has nothing to lose.
            moveAside(
                    folder,
                    names.stream().filter(name -> !manifest.isOurs(name)).toList(),
                    note);
            for (String name : all.keySet()) {
                Files.move(draft(folder, name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            names.removeAll(all.keySet());
            for (String name : names) {
                Files.deleteIfExists(folder.resolve(name));
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        } finally {
            all.keySet().forEach(name -> draft(folder, name).toFile().delete());
        }
    }

    /** Moves those of these files that are not ours into a new numbered folder, and tells {@code note} so. */
    private static void moveAside(Path folder, Collection<String> names, Consumer<String> note) {
        Manifest manifest = Manifest.of(folder);
        List<String> theirs = names.stream()
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !manifest.isOurs(name))
                .toList();
        if (theirs.isEmpty()) {
            return;
        }
        Path aside = folder.resolve(ASIDE).resolve("1");
        for (int number = 2; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); number++) {
            aside = aside.resolveSibling(String.valueOf(number));
        }
        int moved = 0;
        try {
            for (String name : theirs) {
                Files.createDirectories(parent(aside.resolve(name)));
                Files.move(folder.resolve(name), aside.resolve(name));
                moved++;
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        } finally {
            if (moved > 0) {
                note.accept("moved aside to " + aside + ", as edited or not on the record of what heb-verify wrote: "
                        + listed(theirs.subList(0, moved)));
            }
        }
    }

    private static String listed(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and "
                        + Numbers.count(names.size() - MOST_NAMED, "other file");
    }

    private static Path draft(Path folder, String name) {
        Path target = folder.resolve(name);
        return target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    }

    private static Path parent(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    private static BadInput unwritable(Path folder, IOException e) {
        String cause = e instanceof AccessDeniedException ? "no permission for " + e.getMessage() : e.getMessage();
        return new BadInput(folder + ": cannot write: " + cause, e);
    }
}
