package dev.jsx4j.slack.internal.read;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.LooseValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes the members that Slack forgives outside Block Kit: a {@code null}, or a value of another type than the field's. */
final class LooseMembers {
    /** The fields that take a flag and nothing else. A number may be a flag elsewhere too, as in {@code link_names}. */
    private static final Set<String> FLAGS = Set.of(
            "short",
            "mrkdwn",
            "as_user",
            "unfurl_links",
            "unfurl_media",
            "reply_broadcast",
            "replace_original",
            "delete_original");

    /** The fields whose own values do not include the empty string. */
    private static final Set<String> NEVER_EMPTY = Set.of("color", "style", "parse", "response_type", "ts", "icon_url");

    private LooseMembers() {}

    /** Removes such members from the list, and says them with the draft's attributes {@code nulls} and {@code loose}. */
    static void moveTo(ElementDraft draft, List<PayloadMember> members) {
        List<String> nulls = new ArrayList<>();
        Map<String, Object> loose = new LinkedHashMap<>();
        for (PayloadMember member : members) {
            Object value = member.value();
            if (value == null) {
                nulls.add(member.field().name());
            } else if (LooseValues.includes(value) && isOfAnotherType(member.field(), value)) {
                loose.put(member.field().name(), value);
            }
        }
        members.removeIf(member ->
                member.value() == null || loose.containsKey(member.field().name()));
        if (!nulls.isEmpty()) {
            draft.set("nulls", nulls);
        }
        if (!loose.isEmpty()) {
            draft.set("loose", loose);
        }
    }

    private static boolean isOfAnotherType(Field field, Object value) {
        String name = field.name();
        if (FLAGS.contains(name)) {
            return !(value instanceof Boolean);
        } else if (value instanceof String word) {
            return name.equals("link_names") || (word.isEmpty() && NEVER_EMPTY.contains(name));
        }
        return field.kind().isString() || name.equals("title") || name.equals("value");
    }
}
