package dev.jsx4j.slack.internal.payload;

import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import java.util.ArrayList;
import java.util.List;

/** One payload as it is being written: its JSON so far, what is counted over all of it, and what was found wrong. */
public final class PayloadBuffer {
    public final JsonBuffer json = new JsonBuffer();
    public final Totals totals = new Totals();

    /** How many tags were written by their fast path. Tests read it, to know that the fast path ran. */
    public int fastWrites;

    private final List<Problem> problems = new ArrayList<>();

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
