package org.settlesim.files.internal.context;

/** What is known of the end of the bytes in hand. */
public enum Ending {
    /** They are only the head of the file. */
    MORE_FOLLOWS,
    /** They are all there is so far, and their last line may be half written. */
    GROWING,
    /** The writer has finished. */
    COMPLETE
}
