/** Finds the files of each scenario, and reads scenarios and replications from their names. */
@NullMarked
package org.settlesim.files.internal.scenario;

import org.jspecify.annotations.NullMarked;
