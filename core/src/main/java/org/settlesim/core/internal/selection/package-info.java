/** Ranking and selection: which of several systems is the best, in as few replications as will do. */
@NullMarked
package org.settlesim.core.internal.selection;

import org.jspecify.annotations.NullMarked;
