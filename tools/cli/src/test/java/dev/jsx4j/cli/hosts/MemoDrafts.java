package dev.jsx4j.cli.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Location;
import dev.jsx4j.spi.Draft;
import dev.jsx4j.spi.DraftImporter;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a draft that a test spells out in JSON: a string is prose, {@code ["=", text]} is verbatim, {@code ["#", text]}
 * is a comment, and {@code [tag, attributes, content...]} is an element.
 */
public final class MemoDrafts implements DraftImporter {
    @Override
    public Class<?> host() {
        return Memo.class;
    }

    @Override
    public Draft read(Schema schema, byte[] source, String fileName) {
        return new Draft(pieces((List<?>) Json.parse(new String(source, UTF_8), fileName), fileName), List.of("read."));
    }

    private static List<Draft.Piece> pieces(List<?> json, String file) {
        return json.stream().map(item -> piece(item, file)).toList();
    }

    private static Draft.Piece piece(Object json, String file) {
        if (!(json instanceof List<?> list)) {
            return new Draft.Prose((String) json);
        } else if (list.get(1) instanceof String text) {
            return list.get(0).equals("#") ? new Draft.Comment(text) : new Draft.Verbatim(text);
        }
        Map<String, Object> attributes = new LinkedHashMap<>();
        ((Map<?, ?>) list.get(1)).forEach((name, value) -> attributes.put((String) name, value));
        return new Draft.Tagged(
                (String) list.get(0), attributes, pieces(list.subList(2, list.size()), file), new Location(file, 7, 3));
    }
}
