package org.hebverify.internal.conjecture;

/**
 * How an {@link Adversary} departs from the least slopes that the growth allows. Those keep the distance largest, but
 * steeper ones can make the gap larger.
 *
 * @param flat a share of G that no cut's slope falls below, as on a sharp function
 * @param level whether each cut is as steep as earlier answers allow, which keeps the gap from falling
 * @param riseFrom from this iterate on, slopes rise so as to enlarge the gap at the end of the run
 */
record Tactic(double flat, boolean level, long riseFrom) {}
