package org.settlesim.files.internal.context;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Source;
import org.settlesim.core.Source.Tool;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.context.Overrides.ClockUnit;
import org.settlesim.files.internal.context.ReadFailure.Problem;

/**
 * The file or sheet that is being read: its name, options and hints, and the place of its errors.
 *
 * @param sheet empty outside a workbook
 * @param lineWord "line" for text, "row" for a sheet, "record" for a binary file
 */
public record ReadContext(String file, String sheet, Note lineWord, Overrides options, RereadHints hints) {
    public ReadContext(String file, Overrides options) {
        this(file, "", Notes.of("word-line"), options, new RereadHints());
    }

    /** Returns the context for a sheet or a trial pass, which keeps none of the hints that came from rows. */
    public ReadContext afresh(String ownSheet) {
        return new ReadContext(file, ownSheet, lineWord, options, new RereadHints());
    }

    public ReadContext withOptions(Overrides changed) {
        return new ReadContext(file, sheet, lineWord, changed, hints);
    }

    public ReadContext withLineWord(Note word) {
        return new ReadContext(file, sheet, word, options, hints);
    }

    public ReadFailure error(Problem problem, Note fault) {
        return new ReadFailure(problem, Notes.of("refused", file, sheet, "", "", fault));
    }

    public ReadFailure broken(Note fault) {
        return error(Problem.BROKEN, fault);
    }

    public ReadFailure broken(long line, Note fault) {
        return broken(line, "", fault);
    }

    /** The column is a note of its name, or its position from 1. */
    public ReadFailure broken(long line, Object column, Note fault) {
        return new ReadFailure(
                Problem.BROKEN,
                Notes.of("refused", file, sheet, Notes.of("numbered-line", lineWord, line), column, fault));
    }

    public ReadFailure notAnExport(Note fault) {
        return error(Problem.NOT_AN_EXPORT, fault);
    }

    public ReadFailure empty() {
        return error(Problem.EMPTY, Notes.of("no-values"));
    }

    /** Returns the source, with the tool and unit that the file shows unless the options name others. */
    public Source source(Tool shown, @Nullable String shownUnit, List<Note> notes) {
        Source source = Source.named(sheet.isEmpty() ? file : file + ", sheet " + Wording.excerpt(sheet))
                .withTool(Objects.requireNonNullElse(options.tool(), shown))
                .withCodedNotes(notes);
        ClockUnit given = options.timeUnit();
        String unit = given == null ? shownUnit : Overrides.label(given);
        return unit == null ? source : source.withTimeUnit(unit);
    }
}
