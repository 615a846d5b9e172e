/** What the user sees while a command runs: progress, a live table, a browser. */
@NullMarked
package org.settlesim.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
