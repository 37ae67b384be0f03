package dev.jsx4j.htmlimport;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what the user should know about an import. A note that is added again is counted, not repeated. */
final class ImportNotes {
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    void add(String sentence) {
        counts.merge(sentence, 1, Integer::sum);
    }

    List<String> sentences() {
        return counts.entrySet().stream()
                .map(note -> note.getValue() == 1 ? note.getKey() : note.getKey() + " (" + note.getValue() + " times)")
                .toList();
    }
}
