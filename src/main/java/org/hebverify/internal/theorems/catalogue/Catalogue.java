package org.hebverify.internal.theorems.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.theorems.catalogue.SuiteClaim.Origin;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.BlockReader;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.page.Pages;
import org.jspecify.annotations.Nullable;

/** The claims of some pages, in their order: the paper's, or a user's. */
public final class Catalogue {
    /** The claims that stay Java, by the name that a block's {@code code} gives. */
    private enum Code {
        POLYAK,
        STEP_SUMS,
        EXP_TO_POLY,
        QUARTIC,
        STEP_FOR_STEP,
        CERTIFICATE
    }

    /** An id names files, also on Windows. */
    private static final String ID =
            "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))[a-z0-9][a-z0-9._-]{0,79}(?<!\\.|\\.smallest)";

    private static final int LONGEST_CHAIN = 100;

    private static @Nullable Catalogue paper;

    private final boolean packed;
    private final Map<String, Pages.Found> found = new LinkedHashMap<>();
    private final Map<String, Block> resolved = new HashMap<>();
    private final Map<String, FormulaClaim> theorems = new HashMap<>();
    private final Map<String, SuiteClaim> claims = new LinkedHashMap<>();
    private final Set<String> resolving = new HashSet<>();

    /** The blocks that some claim builds on. */
    private final Set<String> used;

    private Catalogue(List<Pages.Found> blocks, boolean packed) {
        this.packed = packed;
        Map<String, Snippet> taken = new HashMap<>();
        for (Pages.Found one : blocks) {
            Snippet id = one.block().required(Key.ID);
            if (!id.text().matches(ID)
                    || (id.text().equals(Conjecture.ID) && !one.page().isEmpty())) {
                throw id.mistake(
                        "an id names a file, so it is up to 80 letters, digits, dots and hyphens; 'conjecture' and an end in '.smallest' are taken");
            }
            Snippet earlier = taken.putIfAbsent(id.text().toLowerCase(Locale.ROOT), id);
            if (earlier != null) {
                throw id.mistake("the id '" + id.text() + "' is already used at " + earlier.place());
            }
            found.put(id.text(), one);
        }
        found.values().stream()
                .filter(Pages.Found::isClaim)
                .map(this::build)
                .forEach(claim -> claims.put(claim.id(), claim));
        used = Set.copyOf(resolved.keySet());
    }

    public static synchronized Catalogue paper() {
        if (paper == null) {
            paper = new Catalogue(Pages.ofThePaper(), true);
        }
        return paper;
    }

    /** The claims of a Markdown file, or of a folder of them. They may build on the paper's blocks. */
    public static Catalogue at(Path path) {
        Catalogue catalogue = new Catalogue(Pages.at(path), false);
        if (catalogue.claims.isEmpty()) {
            throw new BadInput(
                    path + " has no claim: a claim is a fenced block of Markdown that starts with ```yaml claim");
        }
        catalogue.claims.values().forEach(PageRules::check);
        catalogue.found.values().stream().filter(one -> !one.isClaim()).forEach(catalogue::checkShared);
        return catalogue;
    }

    /** A method or a part that states a bound, and that no claim builds on, was most likely meant as a claim. */
    private void checkShared(Pages.Found shared) {
        PageRules.checkShared(shared.block());
        Snippet id = shared.block().required(Key.ID);
        if (!used.contains(id.text())
                && Stream.of(Key.BOUND, Key.VARIANT, Key.CODE).anyMatch(resolve(id)::has)) {
            throw shared.block()
                    .start()
                    .mistake("no claim uses '" + id.text()
                            + "', so its bound would not be checked; fence it 'yaml claim'");
        }
    }

    /** The claims of the blocks that a case file carries, as JSON; the paper's if it carries none. */
    public static Catalogue ofCase(List<String> blocks) {
        List<Pages.Found> read = new ArrayList<>();
        for (String text : blocks) {
            read.add(new Pages.Found("", true, BlockReader.stored(Snippet.of("statement[" + read.size() + "]", text))));
        }
        return read.isEmpty() ? paper() : new Catalogue(read, false);
    }

    public boolean isThePaper() {
        return packed;
    }

    private SuiteClaim build(Pages.Found one) {
        Snippet id = one.block().required(Key.ID);
        Block block = resolve(id);
        if (!block.has(Key.VARIANT) && !block.has(Key.CODE)) {
            return formulaClaim(id);
        }
        for (Key key : List.of(Key.BOUND, Key.STEP, Key.OF, Key.DRAW)) {
            block.get(key).ifPresent(stray -> {
                throw stray.mistake("'" + key.word() + "' goes with neither 'variant' nor 'code'");
            });
        }
        List<FormulaClaim> carried = block.all(Key.CARRIES).stream()
                .map(entry -> formulaClaim(entry.value()))
                .toList();
        Origin origin = new Origin(block, one.page(), packed, carried);
        if (block.has(Key.VARIANT)) {
            return new VariantClaim(origin);
        }
        return switch (block.choice(Key.CODE, Code.values())) {
            case POLYAK -> new LemmaPolyak(origin);
            case STEP_SUMS -> new LemmaStepSums(origin);
            case EXP_TO_POLY -> new LemmaExpToPoly(origin);
            case QUARTIC -> new LemmaQuartic(origin);
            case STEP_FOR_STEP -> new StepForStep(origin);
            case CERTIFICATE -> new CertificateHolds(origin);
        };
    }

    private FormulaClaim formulaClaim(Snippet id) {
        FormulaClaim theorem = theorems.get(id.text());
        if (theorem == null) {
            Block block = resolve(id);
            Stream.of(Key.CARRIES, Key.CONSTANTS, Key.TEX, Key.VARIANT, Key.CODE)
                    .filter(block::has)
                    .forEach(key -> {
                        throw block.all(key)
                                .get(0)
                                .name()
                                .mistake("'" + key.word() + "' has no place in a claim that is stated in formulas");
                    });
            Pages.Found own = found.get(id.text());
            theorem = new FormulaClaim(new Origin(block, own == null ? "" : own.page(), packed, List.of()));
            theorems.put(id.text(), theorem);
        }
        return theorem;
    }

    /** The block with that id, over those that it names under like, corrects and method. */
    private Block resolve(Snippet id) {
        Block known = resolved.get(id.text());
        Pages.Found own = found.get(id.text());
        if (known != null) {
            return known;
        }
        if (own == null) {
            if (!packed && paper().found.containsKey(id.text())) {
                return paper().resolveShared(id);
            }
            List<String> ids = Stream.concat(
                            found.keySet().stream(), packed ? Stream.empty() : paper().found.keySet().stream())
                    .toList();
            throw id.mistake("no block has the id '" + id.text() + "'" + Spelling.hint(id.text(), ids));
        }
        if (!resolving.add(id.text()) || resolving.size() > LONGEST_CHAIN) {
            throw id.mistake(
                    "'" + id.text() + "' builds on itself, or on a chain of over " + LONGEST_CHAIN + " blocks");
        }
        Block block = own.block();
        if (block.has(Key.METHOD) && block.has(Key.STEP)) {
            throw block.required(Key.STEP).mistake("the method has its own step; give one or the other");
        }
        Block inherited = new Block(block.start(), Map.of());
        for (Key key : List.of(Key.CORRECTS, Key.LIKE, Key.METHOD)) {
            for (Block.Entry parent : block.all(key)) {
                inherited = resolve(parent.value()).over(inherited);
            }
        }
        resolving.remove(id.text());
        Block whole = block.over(inherited).without(Key.LIKE, Key.METHOD);
        resolved.put(id.text(), whole);
        return whole;
    }

    /** The paper's catalogue is shared between threads. */
    private synchronized Block resolveShared(Snippet id) {
        return resolve(id);
    }

    public List<SuiteClaim> claims() {
        return List.copyOf(claims.values());
    }

    public Optional<SuiteClaim> find(String id) {
        return Optional.ofNullable(claims.get(id));
    }

    /** The claim with exactly this id. */
    public SuiteClaim claim(String id) {
        return find(id).orElseThrow(
                        () -> new BadInput("no claim has the id '" + id + "'" + Spelling.hint(id, claims.keySet())));
    }

    /** The same, for one that is stated in formulas. */
    public FormulaClaim formulaClaim(String id) {
        return claim(id)
                .asFormulaClaim()
                .orElseThrow(() -> new BadInput("the claim '" + id + "' is not stated in formulas"));
    }

    /** The claims whose id starts with one of the prefixes; all of them if there is none. */
    public List<SuiteClaim> select(List<String> prefixes) {
        for (String prefix : prefixes) {
            if (claims.keySet().stream().noneMatch(id -> id.startsWith(prefix))) {
                throw new BadInput(
                        "no claim's id starts with '" + prefix + "'" + Spelling.hint(prefix, claims.keySet()));
            }
        }
        return claims.values().stream()
                .filter(claim -> prefixes.isEmpty() || prefixes.stream().anyMatch(claim.id()::startsWith))
                .toList();
    }
}
