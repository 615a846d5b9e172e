package org.settlesim.files.internal.context;

import java.util.List;
import org.settlesim.core.Source;

/**
 * A file or sheet that has been read.
 *
 * @param reading all that was said and decided about it
 * @param firstRows a few rows to show, if it is a table
 */
public record ReadSource(Source source, Choices reading, List<List<String>> firstRows) {}
