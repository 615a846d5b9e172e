/** What the connectors share in writing results: rounding, numbered fields, JSON, HTML and files. Promises nothing. */
@NullMarked
package org.settlesim.report.internal;

import org.jspecify.annotations.NullMarked;
