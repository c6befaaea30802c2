package org.hebverify.internal.theorems.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.page.Pages;

/**
 * That Coq has checked a proof, or a disproof, of exactly this claim's statement.
 *
 * @param word "proved" or "disproved"
 * @param file the proof, as a path under theorems/
 */
public record ProofMark(String word, String file) {
    /** Lines of an id, a word, a digest and a file. Only theorems/proofs/check writes them, once all is well. */
    private static final List<List<String>> CHECKED = Pages.packed("proofs/checked.txt")
            .orElse("")
            .lines()
            .map(line -> List.of(line.split(" ", -1)))
            .toList();

    /** Empty unless the claim, with all that it inherits and carries, prints as the statement that was checked. */
    public static Optional<ProofMark> of(SuiteClaim claim) {
        try {
            return CHECKED.stream()
                    .filter(line -> line.size() == 4 && line.get(0).equals(claim.id()))
                    .filter(line ->
                            line.get(1).equals(word(claim)) && line.get(2).equals(digest(claim)))
                    .map(line -> new ProofMark(line.get(1), line.get(3)))
                    .findFirst();
        } catch (BadInput unprintable) {
            return Optional.empty();
        }
    }

    /** The mark as a word; empty if there is none. */
    public static String shown(SuiteClaim claim) {
        return of(claim).map(ProofMark::word).orElse("");
    }

    /** What a proof must show of the claim. */
    static String word(SuiteClaim claim) {
        return claim.expectedToHold() ? "proved" : "disproved";
    }

    static String digest(SuiteClaim claim) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(CoqStatement.of(claim).getBytes(UTF_8));
            CoqStatement.carried(claim)
                    .forEach(part -> digest.update(CoqStatement.of(part).getBytes(UTF_8)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new Fault("this Java has no SHA-256", e);
        }
    }
}
