/** When to look at a running model, and when its replications are enough. */
@NullMarked
package org.settlesim.core.internal.stopping;

import org.jspecify.annotations.NullMarked;
