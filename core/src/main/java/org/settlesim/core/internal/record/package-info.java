/** What is kept of a replication while it is recorded. */
@NullMarked
package org.settlesim.core.internal.record;

import org.jspecify.annotations.NullMarked;
