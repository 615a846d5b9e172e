/** What Settle has to say, as values that each front end words in its own terms. */
@NullMarked
package org.settlesim.core.note;

import org.jspecify.annotations.NullMarked;
