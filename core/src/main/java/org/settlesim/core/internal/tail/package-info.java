/** Percentiles and shares after a cut, each by the mean of an indicator. */
@NullMarked
package org.settlesim.core.internal.tail;

import org.jspecify.annotations.NullMarked;
