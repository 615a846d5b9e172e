/** The catalogue that words every note. Its entries are resources beside these classes. */
@NullMarked
package org.settlesim.core.internal.catalogue;

import org.jspecify.annotations.NullMarked;
