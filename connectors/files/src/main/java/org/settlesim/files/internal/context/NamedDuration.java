package org.settlesim.files.internal.context;

/** An output that is the column or event {@code end} less the column or event {@code start}. */
public record NamedDuration(String name, String start, String end) {}
