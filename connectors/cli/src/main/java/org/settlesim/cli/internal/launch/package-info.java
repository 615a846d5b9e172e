/** Recovers the arguments that Windows changes on their way to Java. */
@NullMarked
package org.settlesim.cli.internal.launch;

import org.jspecify.annotations.NullMarked;
