package org.settlesim.files.internal.context;

import java.util.function.Function;

/** Ends a pass whose rows contradict its reading, with the reading for the next. No revision comes twice, so passes end. */
public final class Revision extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Choices reading;

    /** What was guessed from the head rows is dropped, since it may rest on what has now been revised. */
    public Revision(Choices revised) {
        super(null, null, false, false);
        this.reading = revised.without(Choice.Origin.HEAD);
    }

    /** Returns the context of the next pass. */
    public ReadContext applyTo(ReadContext context) {
        return context.withReading(reading);
    }

    /** Repeats a pass until its reading stands. */
    public static <T> T settle(ReadContext context, Function<ReadContext, T> pass) {
        try {
            return pass.apply(context);
        } catch (Revision revision) {
            return settle(revision.applyTo(context), pass);
        }
    }
}
