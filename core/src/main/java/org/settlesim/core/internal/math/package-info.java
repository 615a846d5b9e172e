/** Moments, critical values and tail probabilities, on plain arrays. */
@NullMarked
package org.settlesim.core.internal.math;

import org.jspecify.annotations.NullMarked;
