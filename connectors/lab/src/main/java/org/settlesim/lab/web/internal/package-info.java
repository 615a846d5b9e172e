/** What the command line needs to know of the lab's page. */
@NullMarked
package org.settlesim.lab.web.internal;

import org.jspecify.annotations.NullMarked;
