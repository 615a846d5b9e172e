/** Wording and escaping that every module's messages share. */
@NullMarked
package org.settlesim.core.internal.text;

import org.jspecify.annotations.NullMarked;
