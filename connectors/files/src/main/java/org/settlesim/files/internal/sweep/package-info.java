/** Finds the columns that hold the settings of scenarios. */
@NullMarked
package org.settlesim.files.internal.sweep;

import org.jspecify.annotations.NullMarked;
