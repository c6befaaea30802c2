package org.hebverify.internal.theorems.coq;

import java.util.Optional;
import java.util.Set;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.page.Pages;

/**
 * That Coq has checked a proof, or a disproof, of exactly this claim's statement.
 *
 * @param word "proved" or "disproved"
 * @param file the proof, as a path under theorems/
 */
public record ProofMark(String word, String file) {
    private static final Set<String> CHECKED = CheckedProofs.marks(Pages.packedUnder("proofs/"));

    /** The statement has these formulas in full, so their brackets are free. */
    private static final Key[] PRINTED = {Key.ASSUME, Key.ROUNDS, Key.STAIRS, Key.LENGTH, Key.OF, Key.BOUND, Key.ALSO};

    /** Empty unless the claim, with all that it inherits and carries, is stated and tested as the one that was checked. */
    public static Optional<ProofMark> of(SuiteClaim claim) {
        return among(CHECKED, claim);
    }

    static Optional<ProofMark> among(Set<String> marks, SuiteClaim claim) {
        try {
            String start = claim.id() + " " + word(claim) + " ";
            return marks.stream()
                    .filter(mark -> mark.startsWith(start) && mark.startsWith(digest(claim) + " ", start.length()))
                    .map(mark -> new ProofMark(word(claim), mark.substring(mark.lastIndexOf(' ') + 1)))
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
        StringBuilder text = new StringBuilder(CoqStatement.of(claim));
        CoqStatement.carried(claim).forEach(part -> text.append(CoqStatement.of(part)));
        claim.blocks().forEach(block -> text.append(howTested(block)));
        return CheckedProofs.sha256(text.toString());
    }

    /**
     * The keys that the statement may not show, such as the solver that runs. A key that is new to the language is among
     * them by default. Of {@code wrong}, which is prose, only the presence has an effect.
     */
    private static String howTested(Block block) {
        String keys = block.without(PRINTED).without(Key.WRONG).content().toString();
        return keys.replaceAll("\\s", "") + block.has(Key.WRONG);
    }
}
