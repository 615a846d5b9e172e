/** The long-run variance of a stationary stretch, and the checks and intervals that rest on it. */
@NullMarked
package org.settlesim.core.internal.variance;

import org.jspecify.annotations.NullMarked;
