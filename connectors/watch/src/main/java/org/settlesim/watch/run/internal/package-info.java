/** One run of a simulator: its process, its folder, and the checks on what it wrote. */
@NullMarked
package org.settlesim.watch.run.internal;

import org.jspecify.annotations.NullMarked;
