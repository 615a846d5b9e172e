/** What every layer of a read shares: the user's overrides, hints for another pass, limits, refusals and the result. */
@NullMarked
package org.settlesim.files.internal.context;

import org.jspecify.annotations.NullMarked;
