/** Figures in one style, laid out by JFreeChart, as images, PNG and SVG. */
@NullMarked
package org.seismoj.report.figure;

import org.jspecify.annotations.NullMarked;
