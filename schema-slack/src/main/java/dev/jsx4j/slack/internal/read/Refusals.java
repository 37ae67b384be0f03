package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is wrong with a payload. It stops the import of one that is too large, or wrong beyond counting. */
final class Refusals {
    /** Slack's own limits let a payload have far fewer. */
    private static final int MAX_PIECES = 50_000;

    private static final int MAX_DEPTH = 100;
    private static final int MAX_PROBLEMS = 100;
    private static final int LONGEST_SHOWN = 60;

    private final List<Problem> problems = new ArrayList<>();

    void add(Location location, String message, String advice) {
        problems.add(new Problem(location, SlackCodes.INVALID_PAYLOAD, message, advice));
        if (problems.size() == MAX_PROBLEMS) {
            throwIfAny();
        }
    }

    void unknownField(String owner, Map<?, ?> object, String key) {
        add(
                Json.locate(object, key),
                owner + " has no field " + show(key),
                "Slack refuses fields that it does not know. Remove it, or add it to the schema with an extension.");
    }

    void wrongType(Location location, String subject, String expected, @Nullable Object found) {
        add(
                location,
                subject + " must be " + expected + ", but is " + show(found),
                found == null ? "Leave it out." : "");
    }

    void throwIfAny() {
        if (!problems.isEmpty()) {
            throw new MarkupException(problems);
        }
    }

    /** Each object, list and line break may become an element, which takes far more memory than its JSON. */
    void checkSize(Object payload, Location location) {
        if (pieces(payload, 0) > MAX_PIECES) {
            String message = "the payload has more than " + MAX_PIECES + " objects, lists and pieces of formatting";
            throw new MarkupException(
                    new Problem(location, SlackCodes.TOO_LARGE, message, "Slack takes nothing so large."));
        }
    }

    static String show(@Nullable Object value) {
        if (value instanceof Map<?, ?> || value instanceof List<?>) {
            return value instanceof Map<?, ?> ? "an object" : "a list";
        }
        String json = Json.write(value);
        return json.length() > LONGEST_SHOWN ? json.substring(0, LONGEST_SHOWN) + "…" : json;
    }

    private static long pieces(@Nullable Object value, int depth) {
        if (value instanceof String text) {
            return text.chars().filter(c -> "\n<*_~`".indexOf(c) >= 0).count();
        }
        Iterable<?> members =
                value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : null;
        if (members == null) {
            return value == null ? 1 : 0;
        } else if (depth == MAX_DEPTH) {
            String message = "the payload is nested more than " + MAX_DEPTH + " deep";
            throw new MarkupException(
                    new Problem(Json.locate(value), SlackCodes.TOO_DEEP, message, "Slack takes nothing so deep."));
        }
        long count = 1;
        for (Object member : members) {
            count += pieces(member, depth + 1);
        }
        return count;
    }
}
