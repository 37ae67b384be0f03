package dev.jsx4j.slack.internal.payload;

import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One payload as it is being written: its JSON so far, what is counted over all of it, and what was found wrong. */
public final class PayloadBuffer {
    public final JsonBuffer json = new JsonBuffer();
    public final Totals totals = new Totals();

    public final Purpose purpose;

    /** Whether the surface has {@code autolink}, so that a mrkdwn text without data is not made verbatim. */
    public boolean autolinks;

    /** In a split, the block that is being written if it stands straight in the message. Only its text can be split. */
    public Item.@Nullable Element topLevel;

    /** How many tags were written by their fast path. Tests read it, to know that the fast path ran. */
    public int fastWrites;

    private final List<Problem> problems = new ArrayList<>();

    public PayloadBuffer(Purpose purpose) {
        this.purpose = purpose;
    }

    /** Notes a problem at the element's place in its template. Writing goes on, so that all problems are found. */
    public void report(Item.Element element, String code, String message, String advice) {
        Problem problem = new Problem(element.tag.location, code, message, advice);
        // An initial option is written twice, and would give each of its problems twice.
        if (problems.isEmpty() || !problems.get(problems.size() - 1).equals(problem)) {
            problems.add(problem);
        }
    }

    /** Notes that an attribute and content, or two children, fill the same field of {@code owner}. */
    public void reportGivenTwice(Item.Element at, String field, Item.Element owner) {
        report(at, SlackCodes.CONFLICTING_FIELDS, "'" + field + "' of " + owner + " is given twice", "Keep one.");
    }

    public List<Problem> problems() {
        return problems;
    }
}
