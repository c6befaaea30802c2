package org.hebverify.internal.theorems.coq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.Presentation;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/**
 * The files of theorems/proofs/Statements: one for each page, and Audit.v, which compiles only if every statement has
 * its proof. A claim is printed once its page's file in Results/ has a theorem named for it.
 */
public final class PrintedStatements {
    private static final String HEADER = "(* Printed from %s by theorems/proofs/print. Do not edit. *)\n";

    private PrintedStatements() {}

    /** The arguments are the folder of the pages, and the folder to print into. */
    public static void main(String[] args) throws IOException {
        try {
            for (Map.Entry<String, String> file : of(Path.of(args[0])).entrySet()) {
                Files.writeString(Path.of(args[1], file.getKey()), file.getValue());
            }
        } catch (BadInput e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    /** The text of each file, by its name. */
    static Map<String, String> of(Path theorems) throws IOException {
        Map<String, List<SuiteClaim>> pages = new LinkedHashMap<>();
        for (SuiteClaim claim : Catalogue.at(theorems).claims()) {
            Path results = theorems.resolve(proofFile(claim));
            Pattern start = Pattern.compile("^Theorem " + theorem(claim) + " ", Pattern.MULTILINE);
            if (Files.exists(results)
                    && start.matcher(Files.readString(results)).find()) {
                pages.computeIfAbsent(module(claim), module -> new ArrayList<>())
                        .add(claim);
            }
        }
        Map<String, String> files = new TreeMap<>();
        pages.forEach((module, claims) -> files.put(module + ".v", page(module, claims)));
        files.put("Audit.v", audit(pages));
        return files;
    }

    private static String page(String module, List<SuiteClaim> claims) {
        Set<String> imports = new TreeSet<>();
        for (SuiteClaim claim : claims) {
            boolean byHand = claim.asFormulaClaim().isEmpty()
                    && CoqStatement.carried(claim).isEmpty();
            imports.add(byHand ? "Definitions.Lemmas" : "Definitions.Claim");
            CoqStatement.carried(claim).forEach(part -> imports.add("Statements." + module(part)));
        }
        imports.remove("Statements." + module);
        StringBuilder text = new StringBuilder(HEADER.formatted("theorems/" + pageName(claims.get(0))));
        text.append(CoqStatement.wrapped("", "From HEB Require Export " + String.join(" ", imports) + ".\n"));
        for (SuiteClaim claim : claims) {
            Presentation shown = claim.presentation();
            String words = Stream.of(shown.title(), shown.source(), shown.form())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(". ", "", "."));
            text.append('\n').append(CoqStatement.comment(words)).append(CoqStatement.of(claim));
        }
        return text.toString();
    }

    /** Names are given in full and nothing is imported, so that no proof can change what they mean. */
    private static String audit(Map<String, List<SuiteClaim>> pages) {
        StringBuilder text = new StringBuilder(HEADER.formatted("the pages"));
        text.append("(* Each statement has its proof. Once that is checked, the marks become checked.txt. *)\n");
        pages.forEach((module, claims) -> {
            text.append("\nRequire HEB.Statements.%s HEB.Results.%s.\n".formatted(module, module));
            for (SuiteClaim claim : claims) {
                String word = ProofMark.word(claim);
                String name = CoqStatement.name(claim.id());
                text.append("(* mark %s %s %s %s *)\n"
                                .formatted(claim.id(), word, ProofMark.digest(claim), proofFile(claim)))
                        .append("Definition %s :\n  HEB.Definitions.Claim.%s HEB.Statements.%s.%s.claim :=\n"
                                .formatted(name, word, module, name))
                        .append("  HEB.Results.%s.%s.\n".formatted(module, theorem(claim)));
            }
        });
        return text.toString();
    }

    private static String theorem(SuiteClaim claim) {
        return CoqStatement.name(claim.id()) + "_" + ProofMark.word(claim);
    }

    private static String proofFile(SuiteClaim claim) {
        return "proofs/Results/" + module(claim) + ".v";
    }

    private static String pageName(SuiteClaim claim) {
        return String.valueOf(Path.of(claim.presentation().page()).getFileName());
    }

    /** fixed-step.md becomes FixedStep. */
    private static String module(SuiteClaim claim) {
        return Pattern.compile("(?:^|[^A-Za-z0-9]+)(.)")
                .matcher(pageName(claim).replaceFirst("\\.\\w+$", ""))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
