/** An answer, and what it says in words, charts and tables. */
@NullMarked
package org.settlesim.report.internal.answer;

import org.jspecify.annotations.NullMarked;
