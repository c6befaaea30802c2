/**
 * Line charts as SVG text.
 *
 * <p>No chart library is used, because reports are written on servers without fonts, by a small Apache-2.0 jar. XChart
 * and JFreeChart measure text through AWT and throw without a font, and JFreeSVG is under the GPL. Lets-Plot 4.1 is fast
 * enough, but adds 8 MB, as much as the rest of the jar, and gives other bytes each time it draws the same plot. Here
 * text widths are estimated, and the viewer supplies the font.
 */
@NullMarked
package org.hebverify.internal.report.chart;

import org.jspecify.annotations.NullMarked;
