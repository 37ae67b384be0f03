package dev.jsx4j.internal.json;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.internal.io.TextFiles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;

/** Reads JSON into plain values. It uses Jackson's parser alone, which starts far sooner than its object mapper. */
public final class JsonReader {
    /** What a value may come to cost as part of a checked tree. More values than the heap can take are refused. */
    private static final int HEAP_BYTES_PER_VALUE = 400;

    /** A larger exponent is a few characters of input that can take gigabytes to write out. */
    private static final int MAX_EXPONENT = 1000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Limits.JSON_BYTES)
                    .build())
            .build();

    private final JsonParser parser;
    private final String json;
    private final String file;
    private long valuesLeft = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_VALUE;

    private JsonReader(JsonParser parser, String json, String file) {
        this.json = json;
        this.parser = parser;
        this.file = file;
    }

    /** Returns a value whose objects are {@link JsonObject}s and whose arrays are {@link JsonArray}s. */
    public static @Nullable Object read(String json, String file) {
        if (json.length() > Limits.JSON_BYTES) {
            throw TextFiles.tooLarge(file, Limits.JSON_BYTES);
        }
        String unmarked = json.startsWith("\uFEFF") ? json.substring(1) : json;
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), unmarked)) {
            return new JsonReader(parser, unmarked, file).document();
        }
    }

    public static Location locate(@Nullable Object value) {
        if (value instanceof JsonObject object) {
            return object.location();
        }
        return value instanceof JsonArray array ? array.location() : Location.UNKNOWN;
    }

    private @Nullable Object document() {
        Object value;
        try {
            if (parser.nextToken() == null) {
                throw refused(Codes.INVALID_JSON, "there is no JSON here", "");
            }
            value = value(0);
        } catch (JacksonException e) {
            throw malformed(e);
        } catch (NumberFormatException e) {
            throw numberOutOfRange();
        }
        if (hasMore()) {
            throw refused(Codes.INVALID_JSON, "there is more text after the JSON", "A file holds one value.");
        }
        return value;
    }

    private boolean hasMore() {
        try {
            return parser.nextToken() != null;
        } catch (JacksonException e) {
            return true;
        }
    }

    private @Nullable Object value(int depth) {
        if (valuesLeft-- == 0) {
            throw refused(
                    Codes.TOO_LARGE,
                    "this has more values than fit in memory",
                    "Split it up, or give Java a larger heap with -Xmx.");
        }
        if (depth > Limits.JSON_DEPTH) {
            throw refused(
                    Codes.TOO_DEEP, "this is nested too deep", "A tree may be " + Limits.DEPTH + " elements deep.");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT -> parser.getNumberValue();
            case VALUE_NUMBER_FLOAT -> decimal();
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            default -> null;
        };
    }

    private JsonObject object(int depth) {
        Positions positions = startPositions();
        JsonObject object = new JsonObject(positions);
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (object.containsKey(key)) {
                String path = parser.streamReadContext().pathAsPointer().toString();
                throw refused(
                        Codes.INVALID_JSON,
                        "the key " + Wording.quote(key) + " is repeated, at " + Wording.quote(path),
                        "It is first on line " + object.location(key).line() + ". Keep one of them.");
            }
            addPosition(positions);
            parser.nextToken();
            object.add(key, value(depth + 1));
        }
        return object;
    }

    private JsonArray array(int depth) {
        Positions positions = startPositions();
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            addPosition(positions);
            items.add(value(depth + 1));
        }
        return new JsonArray(items, positions);
    }

    private Positions startPositions() {
        TokenStreamLocation start = parser.currentTokenLocation();
        return new Positions(file, start.getLineNr(), start.getColumnNr());
    }

    private void addPosition(Positions positions) {
        TokenStreamLocation member = parser.currentTokenLocation();
        positions.add(member.getLineNr(), member.getColumnNr());
    }

    private BigDecimal decimal() {
        BigDecimal number = parser.getDecimalValue();
        if (Math.abs((long) number.scale()) > MAX_EXPONENT) {
            throw numberOutOfRange();
        }
        return number;
    }

    private MarkupException numberOutOfRange() {
        return refused(Codes.INVALID_JSON, "this number is out of range", "Keep its exponent within 1000.");
    }

    private MarkupException malformed(JacksonException e) {
        // Jackson's own advice is about its settings, which our users cannot reach.
        String reason = e.getOriginalMessage()
                .replaceAll(
                        "(?s) \\((not recognized as|start marker|for \\w+ starting|for root starting).*|: enable `.*",
                        "")
                .replaceAll(", from `[^`]*`", "")
                .replaceAll("\\p{Cntrl}", " ");
        TokenStreamLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        String advice = JsonSlips.advice(json, place.getCharOffset());
        return new MarkupException(new Problem(at(place), Codes.INVALID_JSON, "this is not JSON: " + reason, advice));
    }

    private MarkupException refused(String code, String message, String advice) {
        return new MarkupException(new Problem(at(parser.currentTokenLocation()), code, message, advice));
    }

    private Location at(TokenStreamLocation place) {
        return new Location(file, Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()));
    }
}
