/** Bytes of an .xlsx workbook to rows: the archive, its shared strings and its sheets. */
@NullMarked
package org.settlesim.files.internal.workbook;

import org.jspecify.annotations.NullMarked;
