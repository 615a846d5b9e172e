/** The default cut, the warm-up to recommend, and the runs to plan. */
@NullMarked
package org.settlesim.core.internal.warmup;

import org.jspecify.annotations.NullMarked;
