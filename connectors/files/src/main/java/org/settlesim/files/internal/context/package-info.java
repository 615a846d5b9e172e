/** What every layer of a read shares: the reading with its options and decisions, limits, refusals and the result. */
@NullMarked
package org.settlesim.files.internal.context;

import org.jspecify.annotations.NullMarked;
