package org.hebverify.kit;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.Label;
import org.hebverify.claim.Claim;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.PageClaim;
import org.hebverify.internal.tool.conform.ContractRunner;

/** Puts statements of your own to the test as the paper's are: generated cases, a search for the worst, shrinking. */
public interface ClaimContract extends FamilyContract {
    /** At least one claim. Each is given the reference solver as its runner. */
    List<Claim> claims();

    /**
     * The claims of a Markdown page, or of a folder of pages, for {@link #claims} to return. They are attacked as by
     * {@code heb verify --theorems}, on the built-in families and on {@link #families}.
     *
     * @throws IllegalArgumentException for a mistake in a block, with its file, line and column
     */
    static List<Claim> onPages(Path path) {
        return Catalogue.at(path).claims().stream().<Claim>map(PageClaim::new).toList();
    }

    /** Inherited: each claim holds on at least 200 applicable cases, or is refuted if it is not expected to hold. */
    @Example
    @Label("claims")
    default void claimsHold() {
        new ContractRunner(getClass(), families()).claimsHold(claims());
    }
}
