package dev.jsx4j.compiler.summary;

import dev.jsx4j.MarkupException;
import dev.jsx4j.spi.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The summaries of one file's sources. In a jar they are JSON in string constants of the file's {@code $jsx4j} class,
 * named {@code SUMMARIES_V1_0}, {@code SUMMARIES_V1_1} and so on. Jars outlive compilers, so version 1 never changes: a
 * different form gets a different name, which older compilers do not find.
 *
 * @param fileName the file's name without its folders
 * @param host the name of the class of its markup's host, or empty if it has no markup
 * @param byKey the summaries by keys such as {@code com.acme.Page#$Card.render()}, which start with a top-level class
 */
public record FileSummaries(String fileName, String host, Map<String, Summary> byKey) {
    /** The name of each constant, less its number. */
    public static final String CONSTANT = "SUMMARIES_V1_";

    /** Returns the name of the class that carries a source's summary, if its class is named as its file is. */
    public static String carrierOf(String key) {
        return key.substring(0, Math.max(key.indexOf('#'), 0)) + "$jsx4j";
    }

    /** Reads what {@link #toJson} wrote. Anything else gives nothing, so that a damaged jar only goes unchecked. */
    public static Optional<FileSummaries> fromJson(String json) {
        try {
            JsonRow file = new JsonRow(Json.parse(json, ""));
            SummaryReader reader = new SummaryReader(file.string(0));
            Map<String, Summary> byKey = new LinkedHashMap<>();
            file.row(2).rows(0).forEach(entry -> byKey.put(entry.string(0), reader.summary(entry.row(1))));
            return Optional.of(new FileSummaries(file.string(0), file.string(1), byKey));
        } catch (MarkupException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Returns the text for a jar. */
    public String toJson() {
        List<?> entries = byKey.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), SummaryWriter.summary(entry.getValue(), 0)))
                .toList();
        return Json.write(List.of(fileName, host, entries));
    }
}
