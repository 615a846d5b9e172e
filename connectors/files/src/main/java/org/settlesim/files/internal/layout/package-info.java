/** What each row and column of a table is, as decided from its head rows. */
@NullMarked
package org.settlesim.files.internal.layout;

import org.jspecify.annotations.NullMarked;
