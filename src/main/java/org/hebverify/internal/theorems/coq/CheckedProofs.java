package org.hebverify.internal.theorems.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hebverify.internal.base.Fault;

/**
 * Reads checked.txt, which only theorems/proofs/check writes, once all is well. It has a line with the digest of each Coq
 * file, as sha256sum prints it, and a line for each mark.
 */
final class CheckedProofs {
    private static final String MARK = "mark ";

    private CheckedProofs() {}

    /**
     * The marks, each an id, a word, a digest and a file. There are none unless the Coq files are exactly those that were
     * checked, since any of them can change what another means.
     *
     * @param files the text of each file of theorems/proofs, by its path there
     */
    static Set<String> marks(Map<String, String> files) {
        List<String> lines = files.getOrDefault("checked.txt", "").lines().toList();
        Set<String> checked =
                lines.stream().filter(line -> !line.startsWith(MARK)).collect(Collectors.toSet());
        Set<String> present = files.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".v"))
                .map(file -> sha256(file.getValue()) + "  " + file.getKey())
                .collect(Collectors.toSet());
        if (!present.equals(checked)) {
            return Set.of();
        }
        return lines.stream()
                .filter(line -> line.startsWith(MARK))
                .map(line -> line.substring(MARK.length()))
                .collect(Collectors.toUnmodifiableSet());
    }

    static String sha256(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new Fault("this Java has no SHA-256", e);
        }
    }
}
