/** What a report shows, as a tree of nodes, and a renderer for each format. */
@NullMarked
package org.settlesim.report.internal.document;

import org.jspecify.annotations.NullMarked;
