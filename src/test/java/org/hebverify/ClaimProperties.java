package org.hebverify;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.hebverify.internal.generate.Draw;

/** One jqwik property for each claim of the catalogue, labelled with its id. */
class ClaimProperties extends MavenSuite {
    @Property
    @Label("key-recursion")
    boolean keyRecursion(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("key-recursion.value")
    boolean keyRecursionValue(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("fixed.bounded")
    boolean fixedBounded(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("fixed.linear-small-theta")
    boolean fixedLinearSmallTheta(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("fixed.linear-large-theta")
    boolean fixedLinearLargeTheta(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("fixed.complexity-small-theta")
    boolean fixedComplexitySmallTheta(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("fixed.complexity-large-theta")
    boolean fixedComplexityLargeTheta(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("fixed.average")
    boolean fixedAverage(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("fixed.average-complexity")
    boolean fixedAverageComplexity(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("stairs.accuracy")
    boolean stairsAccuracy(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("stairs.count-sharp")
    boolean stairsCountSharp(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("stairs.count-holder")
    boolean stairsCountHolder(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("doubling.accuracy")
    boolean doublingAccuracy(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("doubling.count-sharp.printed")
    boolean doublingCountSharpPrinted(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("doubling.count-sharp.corrected")
    boolean doublingCountSharpCorrected(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("doubling.count-holder.printed")
    boolean doublingCountHolderPrinted(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("doubling.count-holder.corrected")
    boolean doublingCountHolderCorrected(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("doubling.first-guess.printed")
    boolean doublingFirstGuessPrinted(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("doubling.first-guess.corrected")
    boolean doublingFirstGuessCorrected(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("stop.value")
    boolean stopValue(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("stop.gradient")
    boolean stopGradient(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("stop.diameter.printed")
    boolean stopDiameterPrinted(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("stop.diameter.corrected")
    boolean stopDiameterCorrected(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.optimal-large-theta")
    boolean decayOptimalLargeTheta(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.optimal-complexity")
    boolean decayOptimalComplexity(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.optimal-small-theta")
    boolean decayOptimalSmallTheta(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.doubling")
    boolean decayDoubling(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.small-theta.printed")
    boolean decaySmallThetaPrinted(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.small-theta.corrected")
    boolean decaySmallThetaCorrected(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.small-theta-best-p.printed")
    boolean decaySmallThetaBestPPrinted(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.small-theta-best-p.corrected")
    boolean decaySmallThetaBestPCorrected(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("decay.large-theta")
    boolean decayLargeTheta(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("quadratic.harmonic")
    boolean quadraticHarmonic(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("quadratic.strongly-convex")
    boolean quadraticStronglyConvex(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("quadratic.tuned")
    boolean quadraticTuned(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("noisy.recursion")
    boolean noisyRecursion(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("noisy.transfer")
    boolean noisyTransfer(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("incremental.recursion.printed")
    boolean incrementalRecursionPrinted(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("incremental.recursion.corrected")
    boolean incrementalRecursionCorrected(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("incremental.transfer")
    boolean incrementalTransfer(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("normalized.recursion")
    boolean normalizedRecursion(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("normalized.transfer")
    boolean normalizedTransfer(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("normalized.condition-number")
    boolean normalizedConditionNumber(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("proximal.recursion")
    boolean proximalRecursion(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("proximal.transfer")
    boolean proximalTransfer(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("relaxed.recursion")
    boolean relaxedRecursion(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("relaxed.transfer")
    boolean relaxedTransfer(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("lemma.polyak")
    boolean lemmaPolyak(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("lemma.step-sums")
    boolean lemmaStepSums(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("lemma.exp-to-poly")
    boolean lemmaExpToPoly(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("method.fixed")
    boolean methodFixed(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("method.decaying")
    boolean methodDecaying(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("method.ds-sg")
    boolean methodDsSg(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("method.ds2-sg")
    boolean methodDs2Sg(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("method.optimal-decay")
    boolean methodOptimalDecay(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("method.doubling-decay")
    boolean methodDoublingDecay(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("method.tuned-decay")
    boolean methodTunedDecay(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }

    @Property
    @Label("certificate")
    boolean certificate(@ForAll(DRAWS) Draw draw) {
        return holds(draw);
    }
}
