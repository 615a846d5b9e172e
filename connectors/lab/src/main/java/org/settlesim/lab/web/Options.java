package org.settlesim.lab.web;

import java.util.List;
import org.settlesim.core.Analyzer;
import org.settlesim.files.ReadOptions;

/**
 * Parses arguments of {@code settle analyze}, each written {@code --name=value}. The page's controls are those
 * options, so the two cannot disagree. Both methods refuse with a {@link org.settlesim.core.note.NoteException}, or with an
 * {@link IllegalArgumentException} whose message is for the user.
 */
public interface Options {
    /** Returns how to read the files, from options such as {@code --value=wait}. */
    ReadOptions reading(List<String> arguments);

    /** Returns how to analyse them, from options such as {@code --method=mser-5}. */
    Analyzer analyzer(List<String> arguments);
}
