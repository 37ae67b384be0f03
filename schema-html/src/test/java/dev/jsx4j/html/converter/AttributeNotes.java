package dev.jsx4j.html.converter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Our descriptions of attributes, and our value types where they differ from the source's. */
final class AttributeNotes {
    private record Note(String value, String description) {}

    private final Map<String, Note> notes = new HashMap<>();

    AttributeNotes(Path folder) throws IOException {
        for (String scope : List.of("html", "svg", "math", "aria")) {
            for (String line : Files.readAllLines(folder.resolve(scope + ".txt"))) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    add(scope, line.split("\\|", -1));
                }
            }
        }
    }

    /** Returns the name of a value type, or options in brackets, or nothing if the source's type stands. */
    String value(String scope, String element, String name) {
        boolean isInScope = notes.containsKey(key(scope, "", name)) || notes.containsKey(key(scope, element, name));
        return first(Note::value, key(scope, element, name), key(isInScope ? scope : "html", "", name));
    }

    String description(String scope, String element, String name) {
        return first(Note::description, key(scope, element, name), key(scope, "", name), key("html", "", name));
    }

    private void add(String scope, String[] columns) {
        String subject = columns[0].strip();
        int at = subject.indexOf('@');
        for (String element : subject.substring(0, Math.max(at, 0)).split(",", -1)) {
            notes.put(key(scope, element, subject.substring(at + 1)), new Note(columns[1].strip(), columns[2].strip()));
        }
    }

    private String first(Function<Note, String> column, String... keys) {
        return Stream.of(keys)
                .map(notes::get)
                .filter(Objects::nonNull)
                .map(column)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String key(String scope, String element, String name) {
        return scope + " " + element + " " + name;
    }
}
