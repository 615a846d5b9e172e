/** Finds where the initial transient of a series ends. */
@NullMarked
package org.settlesim.core.internal.transients;

import org.jspecify.annotations.NullMarked;
