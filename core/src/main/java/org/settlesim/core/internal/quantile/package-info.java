/** Distribution functions, and intervals for quantiles and proportions. */
@NullMarked
package org.settlesim.core.internal.quantile;

import org.jspecify.annotations.NullMarked;
