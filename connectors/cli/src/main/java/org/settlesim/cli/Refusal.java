package org.settlesim.cli;

import java.util.function.Supplier;

/** A command cannot do what was asked. Its message is shown without a stack trace, and the exit status is 2. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message);
    }

    /** Returns what is made of an option's value, or refuses it for the reason that its maker gives. */
    static <T> T checked(String flag, Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw ReadArguments.refusal(flag, String.valueOf(e.getMessage()));
        }
    }
}
