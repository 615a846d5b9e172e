/** The one path from a request to its answer, which every front end takes. */
@NullMarked
package org.settlesim.request.internal;

import org.jspecify.annotations.NullMarked;
