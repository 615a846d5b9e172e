package org.settlesim.request.internal;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.settlesim.files.ScenarioSet.Expecting;
import org.settlesim.files.ScenarioSet.FilesAre;

/**
 * The exports that a request names, and what the user says that they are.
 *
 * @param places files, folders and patterns
 * @param streams what has a name but no place, such as an upload; these are read if there is no place
 */
public record Inputs(List<String> places, Map<String, InputStream> streams, Expecting expecting, FilesAre filesAre) {
    /** For a front end that brings its own {@link Data}. */
    public static final Inputs NONE = new Inputs(List.of(), Map.of(), Expecting.ONE_MODEL, FilesAre.RECOGNISED);
}
