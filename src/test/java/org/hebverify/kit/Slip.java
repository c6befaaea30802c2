package org.hebverify.kit;

import static org.hebverify.internal.tool.conform.OfferedMethod.DECAYING;
import static org.hebverify.internal.tool.conform.OfferedMethod.DS2_SG;
import static org.hebverify.internal.tool.conform.OfferedMethod.DS_SG;
import static org.hebverify.internal.tool.conform.OfferedMethod.FIXED;
import static org.hebverify.internal.tool.conform.OfferedMethod.L1_PROJECTION;

import org.hebverify.internal.tool.conform.OfferedMethod;

/** One subtle fault of {@link Textbook}, the method that shows it, and a pattern for the message that it must get. */
enum Slip {
    ONE_STEP_MORE(FIXED, "ends after step \\d+ at .* and returned"),
    ONE_STEP_FEWER(FIXED, "after \\d+ steps, but the paper's method takes"),
    NO_PROJECTION(FIXED, "its point is outside the set.*--set"),
    PROJECTS_ONLY_AT_THE_END(FIXED, "its point is outside the set"),
    RETURNS_THE_BEST(FIXED, "The result is not the paper's last iterate.*--returns best"),
    RETURNS_THE_MEAN(FIXED, "The result is not the paper's last iterate"),
    RETURNS_THE_PREVIOUS(FIXED, "not the paper's last iterate.*it stayed where it was"),
    FLOAT_ITERATES(FIXED, "left the paper's method"),
    FLOAT_STEP_SIZE(FIXED, "left the paper's method"),
    NORMALIZES(FIXED, "left the paper's method"),
    K_FROM_TWO(DECAYING, "left the paper's method"),
    K_LAGS(DECAYING, "left the paper's method"),
    ONE_STAIR_MORE(DS_SG, "ends after step \\d+ \\(stair \\d+, .* went on to"),
    ONE_STAIR_FEWER(DS_SG, "but the paper's method takes"),
    LOG_BASE_TWO(DS_SG, "paper's method"),
    LOG_OF_BETA(DS_SG, "paper's method"),
    FLOOR(DS_SG, "paper's method"),
    ROUNDS_TO_NEAREST(DS_SG, "paper's method"),
    GROWS_THE_ROUNDED_LENGTH(DS_SG, "paper's method"),
    STAIRS_DO_NOT_GROW(DS_SG, "paper's method"),
    OMEGA_LEFT_OUT_OF_LENGTH(DS_SG, "paper's method|over three times what the paper allows"),
    SQUARE_ROOT_FOR_GAMMA(DS_SG, "\\(stair 2, step 1 of"),
    EXPONENT_RIGHT_AT_HALF_AND_ONE(DS_SG, "paper's method"),
    COLD_STAIRS(DS_SG, "stair 1, .*back at the start"),
    ASKS_THREE_TIMES(DS_SG, "stairs.count-\\w+: The guarantee of Theorem 3"),
    ONE_ROUND_MORE(DS2_SG, "ends after step"),
    ONE_ROUND_FEWER(DS2_SG, "but the paper's method takes"),
    C_NOT_HALVED(DS2_SG, "\\(round 2, stair 1, step 1 of"),
    C_HALVED_TOO_SOON(DS2_SG, "\\(round 1, stair 1, step 1 of"),
    C_DIVIDED_BY_THE_ROUND(DS2_SG, "\\(round 3, stair 1, step 1 of"),
    COLD_ROUNDS(DS2_SG, "round 1, .*back at the start"),
    OMEGA_CARRIED_OVER(DS2_SG, "round 2"),
    RESTARTS_EVERY_200_STEPS(DECAYING, "At step 201 of"),
    STOPS_AFTER_1000_STEPS(FIXED, "after 1000 steps, but the paper's method takes"),
    STOPS_AFTER_20_STAIRS(DS_SG, "\\(stair 21, step 1 of"),
    STOPS_AFTER_5_ROUNDS(DS2_SG, "\\(round 6, stair 1, step 1 of"),
    KEEPS_ITS_STEP_ABOVE_1E_12(DS_SG, "left the paper's method"),
    CLIPS_SUBGRADIENTS_AT_1E12(DS_SG, "left the paper's method"),
    ROOM_FOR_64_COORDINATES(DS_SG, "300 in all"),
    ONE_STEP_FOR_NONE(FIXED, "No step was asked for"),
    RADIUS_VANISHES(L1_PROJECTION, "The radius vanishes"),
    PREFIX_SUM_STOPS_EARLY(L1_PROJECTION, "The projection of"),
    NO_CASE_FOR_INSIDE(L1_PROJECTION, "The projection of"),
    THRESHOLD_NOT_DIVIDED(L1_PROJECTION, "The projection of"),
    LOSES_SIGNS(L1_PROJECTION, "The projection of"),
    RESCALES(L1_PROJECTION, "The projection of"),
    FLOAT_THRESHOLD(L1_PROJECTION, "The projection of");

    final OfferedMethod method;
    final String message;

    Slip(OfferedMethod method, String message) {
        this.method = method;
        this.message = message;
    }
}
