package dev.jsx4j.slack.internal.json;

import org.jspecify.annotations.Nullable;

/** Finds a member in a payload without parsing all of it. It relies on the writer's JSON having no white space. */
public final class PayloadMembers {
    private PayloadMembers() {}

    /** Returns the JSON of one of the payload's own members, or null if it has none of that name. */
    public static @Nullable String member(String payload, String name) {
        String key = "\"" + name + "\":";
        int start = 1;
        while (start < payload.length()) {
            int end = endOfMember(payload, start);
            if (payload.startsWith(key, start)) {
                return payload.substring(start + key.length(), end);
            }
            start = end + 1;
        }
        return null;
    }

    private static int endOfMember(String json, int start) {
        int depth = 0;
        boolean inString = false;
        int at = start;
        while (true) {
            char c = json.charAt(at);
            if (c == '"') {
                inString = !inString;
            } else if (inString) {
                at += c == '\\' ? 1 : 0;
            } else if (depth == 0 && (c == ',' || c == '}')) {
                return at;
            } else if (c == '{' || c == '[') {
                depth++;
            } else if (c == '}' || c == ']') {
                depth--;
            }
            at++;
        }
    }
}
