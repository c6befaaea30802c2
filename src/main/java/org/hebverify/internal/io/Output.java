package org.hebverify.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hebverify.internal.base.BadInput;

/** Writes a set of files so that an earlier set is replaced only once all of the new one is on disk. */
public final class Output {
    private Output() {}

    /** Refuses, before any work is done, a folder that could not be written. Creates nothing. */
    public static void requireWritable(Path folder) {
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

    /** Writes each text as UTF-8 under its path relative to the folder. Files appear in the map's order. */
    public static void write(Path folder, Map<String, String> files) {
        Map<Path, Path> staged = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey());
                if (Files.isDirectory(target)) {
                    throw new BadInput(target + ": cannot write this file, because a folder has its name");
                }
                requireWritable(target.resolveSibling("."));
                Files.createDirectories(target.resolveSibling(".").normalize().toAbsolutePath());
                Path draft = target.resolveSibling("." + target.getFileName() + "."
                        + ProcessHandle.current().pid() + ".tmp");
                staged.put(draft, target);
                Files.writeString(draft, file.getValue());
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "no permission for " + e.getMessage() : e.getMessage();
            throw new BadInput(folder + ": cannot write: " + cause, e);
        } finally {
            staged.keySet().forEach(draft -> draft.toFile().delete());
        }
    }
}
