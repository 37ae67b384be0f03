package dev.jsx4j.html.judge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The test's resources. */
final class Table {
    private Table() {}

    /** Returns the rows of a file of columns, by their first. */
    static Map<String, List<String>> read(String resource) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        text(resource).lines().filter(line -> !line.startsWith("#")).forEach(line -> {
            List<String> columns =
                    Stream.of(line.split("\\|", -1)).map(String::strip).toList();
            rows.put(columns.get(0), columns.subList(1, columns.size()));
        });
        return rows;
    }

    static String text(String resource) {
        try (InputStream in = Table.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
