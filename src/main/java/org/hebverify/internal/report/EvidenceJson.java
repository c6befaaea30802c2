package org.hebverify.internal.report;

import static java.lang.Math.min;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.Evidence;

/** The fields that say what stands behind the verdict on a user's claim. */
final class EvidenceJson {
    private EvidenceJson() {}

    static void addTo(ObjectNode node, ClaimResult result) {
        Evidence evidence = result.evidence();
        node.put("attackedTo", evidence.attackedTo() == 0 ? null : evidence.attackedTo());
        node.set("upperRatio", Json.number(min(evidence.upperRatio(), Double.MAX_VALUE)));
        node.set("trend", Json.number(evidence.trend()));
        if (!result.basis().isEmpty()) {
            node.put("basis", result.basis());
        }
    }
}
