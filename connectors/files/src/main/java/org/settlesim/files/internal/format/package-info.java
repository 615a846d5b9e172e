/** One reader for each format, and {@link org.settlesim.files.internal.format.Formats}, which lists them. */
@NullMarked
package org.settlesim.files.internal.format;

import org.jspecify.annotations.NullMarked;
