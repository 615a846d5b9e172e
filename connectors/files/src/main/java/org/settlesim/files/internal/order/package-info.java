/** Puts rows that come out of order back in the order of their clock. */
@NullMarked
package org.settlesim.files.internal.order;

import org.jspecify.annotations.NullMarked;
