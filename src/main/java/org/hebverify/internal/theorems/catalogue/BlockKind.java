package org.hebverify.internal.theorems.catalogue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;

/** The kinds of claim, each with the keys that have an effect on it. A page that gives any other key is refused. */
enum BlockKind {
    RUN("a claim about iterates", Keys.FORMULAS, Keys.METHOD, Set.of(Key.AT, Key.WEIGHT, Key.FROM, Key.STEPS)),
    COUNT("a claim that counts calls", Keys.FORMULAS, Keys.METHOD, Set.of(Key.STEPS)),
    POINT("a claim about one point", Keys.FORMULAS, Set.of(), Set.of()),
    VARIANT("a variant", Keys.DECLARATIONS, Set.of(Key.VARIANT, Key.CONSTANTS, Key.CARRIES), Set.of()),
    COMPARISON("a step-for-step comparison", Set.of(Key.CODE, Key.TEX, Key.CARRIES), Set.of(), Set.of()),
    CODE("a claim that is stated in Java", Set.of(Key.CODE, Key.TEX), Set.of(), Set.of());

    private static final class Keys {
        static final Set<Key> EVERYWHERE =
                Set.of(Key.ID, Key.TITLE, Key.PAPER, Key.REMARK, Key.WRONG, Key.CORRECTS, Key.LIKE, Key.EXPECT);
        static final Set<Key> DECLARATIONS = Set.of(Key.THETA, Key.CLASS, Key.PARAMETERS, Key.LET, Key.ASSUME);
        static final Set<Key> FORMULAS = Set.of(
                Key.THETA,
                Key.CLASS,
                Key.PARAMETERS,
                Key.LET,
                Key.ASSUME,
                Key.DRAW,
                Key.OF,
                Key.BOUND,
                Key.ALSO,
                Key.TARGET);
        static final Set<Key> METHOD =
                Set.of(Key.METHOD, Key.SOLVER, Key.ROUNDS, Key.STAIRS, Key.LENGTH, Key.RESTART, Key.STEP, Key.PLAN);
    }

    private final String noun;

    @SuppressWarnings("ImmutableEnumChecker") // It is filled once, in the constructor.
    private final Set<Key> keys = EnumSet.copyOf(Keys.EVERYWHERE);

    BlockKind(String noun, Set<Key> some, Set<Key> more, Set<Key> rest) {
        this.noun = noun;
        List.of(some, more, rest).forEach(keys::addAll);
    }

    static BlockKind of(SuiteClaim claim) {
        return claim.asFormulaClaim()
                .map(FormulaClaim::statement)
                .map(statement -> !statement.runs() ? POINT : statement.countsCalls() ? COUNT : RUN)
                .orElse(claim.variant().isPresent() ? VARIANT : claim instanceof StepForStep ? COMPARISON : CODE);
    }

    void refuseOtherKeys(Block block) {
        for (Key key : Key.values()) {
            if (block.has(key) && !keys.contains(key)) {
                throw block.all(key).get(0).name().mistake("'" + key.word() + "' has no effect on " + noun);
            }
        }
    }
}
