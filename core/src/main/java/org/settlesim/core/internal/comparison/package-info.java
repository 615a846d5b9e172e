/** Matching scenarios by their names, and their replications by their labels. */
@NullMarked
package org.settlesim.core.internal.comparison;

import org.jspecify.annotations.NullMarked;
