/** What can be told of files before they are read: where they lie, what their names say, and which are our own. */
@NullMarked
package org.settlesim.files.internal.place;

import org.jspecify.annotations.NullMarked;
