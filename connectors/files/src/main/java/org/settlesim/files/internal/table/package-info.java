/** Rows to series: sends each value to its output and replication, and describes what was done. */
@NullMarked
package org.settlesim.files.internal.table;

import org.jspecify.annotations.NullMarked;
