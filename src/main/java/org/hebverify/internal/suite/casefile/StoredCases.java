package org.hebverify.internal.suite.casefile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Pages;

/** The worst known case of each of the paper's claims, from theorems/pinned. */
public final class StoredCases {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private StoredCases() {}

    /** Empty if there is none, or if this is a user's claim that shares only its id with the paper's. */
    public static Optional<Case> worst(SuiteClaim claim) {
        if (!Catalogue.paper().find(claim.id()).map(StoredCases::content).equals(Optional.of(content(claim)))) {
            return Optional.empty();
        }
        String name = "pinned/" + claim.id() + ".jsonl";
        try {
            JsonNode first = MAPPER.readTree(Pages.packed(name).orElse(""));
            return first.path("pin").asText().equals("worst")
                    ? Optional.of(CaseFile.read(new Fields(first.get("case"), ""), id -> claim)
                            .testCase())
                    : Optional.empty();
        } catch (BadInput | Uncertifiable e) {
            // The block has changed since; PinnedTest says so.
            return Optional.empty();
        } catch (IOException e) {
            throw new Fault(name + " cannot be read", e);
        }
    }

    private static List<Map<String, Object>> content(SuiteClaim claim) {
        return claim.blocks().stream().map(Block::content).toList();
    }
}
