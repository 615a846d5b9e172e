/** Charts as data, and how to draw them with no browser and no display. */
@NullMarked
package org.settlesim.report.internal.chart;

import org.jspecify.annotations.NullMarked;
