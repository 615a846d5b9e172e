/** Recorded replications side by side: their steps, their cuts and their lengths. */
@NullMarked
package org.settlesim.core.internal.series;

import org.jspecify.annotations.NullMarked;
