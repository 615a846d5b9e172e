/** Rows of cells, and what a cell means: numbers, decimal marks, dates and missing values. */
@NullMarked
package org.settlesim.files.internal.cell;

import org.jspecify.annotations.NullMarked;
