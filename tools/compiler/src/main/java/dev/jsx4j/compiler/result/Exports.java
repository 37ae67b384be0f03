package dev.jsx4j.compiler.result;

import java.util.List;

/**
 * All that the check of another file can learn from a source. For as long as these stay equal, an edit to the source
 * changes no other file's result.
 *
 * @param typeNames the qualified names of its top-level types
 * @param declarations plain Java that declares what the source does
 * @param summaries what it renders, as {@code FileSummaries} writes it, or empty
 */
public record Exports(List<String> typeNames, String declarations, String summaries) {}
