package org.hebverify.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hebverify.internal.base.Fault;

/**
 * The record of what we wrote in a folder: each file's SHA-256 and relative name, in the format of {@code sha256sum}. A
 * record that is missing or damaged vouches for fewer files, so it can never cause a loss.
 */
public final class Manifest {
    static final String NAME = ".heb-written";
    private static final Pattern LINE = Pattern.compile("^([0-9a-f]{64})  (.+)$", Pattern.MULTILINE);

    private final Path folder;
    private final Map<String, String> hashes = new TreeMap<>();

    /** Whether the record's own file holds nothing but what we would write there. */
    private boolean intact;

    private Manifest(Path folder) {
        this.folder = folder;
    }

    public static Manifest of(Path folder) {
        Manifest manifest = new Manifest(folder);
        try {
            String text = Files.readString(folder.resolve(NAME)).replace("\r\n", "\n");
            Matcher line = LINE.matcher(text);
            while (line.find()) {
                manifest.hashes.put(line.group(2), line.group(1));
            }
            manifest.intact = text.equals(manifest.text());
        } catch (IOException absentOrNotText) {
            // Then nothing in the folder is known to be ours.
        }
        return manifest;
    }

    public Set<String> names() {
        return Set.copyOf(hashes.keySet());
    }

    /** Whether we wrote this file, and it has not changed since. */
    public boolean isOurs(String name) {
        if (name.equals(NAME)) {
            return intact;
        }
        Path file = folder.resolve(name);
        if (!hashes.containsKey(name) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest()).equals(hashes.get(name));
        } catch (IOException unreadable) {
            return false;
        }
    }

    void put(String name, String text) {
        hashes.put(name, HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8))));
    }

    void remove(String name) {
        hashes.remove(name);
    }

    String text() {
        return hashes.entrySet().stream()
                .map(file -> file.getValue() + "  " + file.getKey() + "\n")
                .collect(Collectors.joining());
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new Fault("this JVM has no SHA-256", e);
        }
    }
}
