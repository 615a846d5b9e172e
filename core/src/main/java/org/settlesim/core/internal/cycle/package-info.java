/** Finds regular cycles in a series. */
@NullMarked
package org.settlesim.core.internal.cycle;

import org.jspecify.annotations.NullMarked;
