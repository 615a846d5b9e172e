/** Bytes of text to rows: encodings, dialects and line splitting. */
@NullMarked
package org.settlesim.files.internal.text;

import org.jspecify.annotations.NullMarked;
