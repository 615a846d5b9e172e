package org.settlesim.anylogic;

import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.text.ControlCharacters;

/** Checks the names of outputs and scenarios, which go into one-line labels and reports. */
final class NameCheck {
    private NameCheck() {}

    static String checked(String owner, @Nullable String name) {
        if (name == null || name.isBlank()) {
            throw new IllegalArgumentException(owner + " needs a name that is not empty.");
        }
        // Marks of writing direction may belong to a name, and reports spell them out.
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(owner + " needs a name on one line, with no tabs or control characters,"
                    + " but has \"" + ControlCharacters.escaped(name) + "\".");
        }
        return name;
    }
}
