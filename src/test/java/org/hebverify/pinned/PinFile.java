package org.hebverify.pinned;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hebverify.claim.Check;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/** A claim's pins, one JSON object a line. A line without a case changes the last case above it. */
final class PinFile {
    static final Path FOLDER = Path.of("theorems/pinned");

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private PinFile() {}

    private static Path path(SuiteClaim claim) {
        return FOLDER.resolve(claim.id() + ".jsonl");
    }

    /** Empty for a claim that has not been pinned. */
    static List<Pin> read(SuiteClaim claim) throws IOException {
        List<Pin> pins = new ArrayList<>();
        ObjectNode base = Json.object();
        for (String line : Files.exists(path(claim)) ? Files.readAllLines(path(claim)) : List.<String>of()) {
            JsonNode node = MAPPER.readTree(line);
            base = node.has("case") ? (ObjectNode) node.get("case") : base;
            pins.add(new Pin(
                    node.get("pin").asText(),
                    base,
                    node.withObject("change"),
                    node.get("verdict").asText(),
                    node.path("k").valueStream().map(JsonNode::asLong).toList(),
                    node.path("checks")
                            .valueStream()
                            .map(row -> new Check(
                                    row.get(0).asLong(),
                                    row.get(1).asDouble(),
                                    row.get(2).asDouble(),
                                    row.get(3).asDouble()))
                            .toList()));
        }
        return pins;
    }

    static void write(SuiteClaim claim, List<Pin> pins) throws IOException {
        StringBuilder text = new StringBuilder();
        ObjectNode base = Json.object();
        for (Pin pin : pins) {
            ObjectNode node = Json.object().put("pin", pin.name());
            if (!pin.change().isEmpty()) {
                node.set("change", pin.change());
            }
            node.put("verdict", pin.verdict());
            pin.span().forEach(k -> node.withArray("k").add(k));
            pin.values()
                    .forEach(check -> node.withArray("checks")
                            .addArray()
                            .add(check.k())
                            .add(rounded(check.observed(), 12))
                            .add(rounded(check.bound(), 12))
                            .add(rounded(check.allowance(), 2)));
            if (!pin.base().equals(base)) {
                base = pin.base();
                node.set("case", base);
            }
            text.append(node).append('\n');
        }
        Files.createDirectories(FOLDER);
        Files.writeString(path(claim), text);
    }

    static JsonNode rounded(double value, int digits) {
        return Json.number(Double.parseDouble(Numbers.digits(value, digits)));
    }
}
