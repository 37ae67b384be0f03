package dev.jsx4j.html.converter;

import java.util.Map;

/**
 * One element of ours.
 *
 * @param scope {@code html}, {@code svg} or {@code math}
 * @param sourceName its name in the source, which may not have it
 * @param corrections what our topic file says of it
 */
record Entry(String id, String scope, String sourceName, Data corrections) {
    /** Reads an element of a topic file, where a description may stand alone. */
    static Entry of(String id, Data written, String scope, String sourcePrefix) {
        Data corrections = written.text().isEmpty() ? written : new Data(Map.of("description", written.text()));
        boolean isRenamed = id.startsWith(scope + "-");
        return new Entry(
                id, scope, sourcePrefix + (isRenamed ? corrections.get("tag").text() : id), corrections);
    }

    Data get(String correction) {
        return corrections.get(correction);
    }
}
