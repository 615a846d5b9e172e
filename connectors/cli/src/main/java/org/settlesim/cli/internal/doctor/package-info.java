/** The checks of an installation. */
@NullMarked
package org.settlesim.cli.internal.doctor;

import org.jspecify.annotations.NullMarked;
