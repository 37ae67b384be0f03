package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.Codes;
import dev.jsx4j.slack.internal.form.Form;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is counted over a whole payload, and the limits on it. */
final class Totals {
    private static final int VIEW_BYTES = 250 * 1024;
    private static final int MOST_BYTES_PER_CHAR = 3;

    /** The text in all elements of one kind, and the one that took it over their limit. */
    private static final class Sum {
        final Form form;
        long characters;
        Item.@Nullable Element breach;

        Sum(Form form) {
            this.form = form;
        }
    }

    /** The code points in all texts so far. */
    int characters;

    /** The strings so far in which markup put markers. */
    int formattedStrings;

    /** Grows with all else that is noted. Only an element that leaves it alone can have a stencil. */
    int effects;

    private final List<Sum> sums = new ArrayList<>();
    private final List<Item.Element> focused = new ArrayList<>();
    private boolean hasInput;
    private int nestedBlocks;

    void noteFocus(Item.Element element) {
        focused.add(element);
        effects++;
    }

    void noteTally(Form.Tally tally) {
        hasInput |= tally == Form.Tally.INPUT;
        nestedBlocks += tally == Form.Tally.BLOCK ? 1 : 0;
        effects++;
    }

    void noteText(Item.Element element, int length) {
        Sum sum = sumOf(element.form());
        sum.characters += length;
        if (sum.breach == null && sum.characters > sum.form.total) {
            sum.breach = element;
        }
        effects++;
    }

    void check(Item.Element root, String json, Output output) {
        for (Sum sum : sums) {
            if (sum.breach != null) {
                String message = "the text of all " + sum.form + " blocks is " + sum.characters
                        + " characters long, but Slack takes at most " + sum.form.total + " in one payload";
                output.report(sum.breach, Codes.PAYLOAD_LIMIT, message, "Spread it over several messages.");
            }
        }
        int maxBlocks = root.form().maxBlocks;
        if (nestedBlocks > 0 && maxBlocks > 0 && nestedBlocks + count(root, "blocks") > maxBlocks) {
            String message = root + " has " + (nestedBlocks + count(root, "blocks"))
                    + " blocks with those in its layouts, but Slack takes at most " + maxBlocks;
            output.report(root, Codes.PAYLOAD_LIMIT, message, "");
        }
        if (maxBlocks > 0 && root.form().type != null) {
            checkView(root, json, output);
        }
    }

    private void checkView(Item.Element view, String json, Output output) {
        if (focused.size() > 1) {
            String message = focused.size() + " elements of " + view + " have focus_on_load, but Slack takes at most 1";
            output.report(focused.get(1), Codes.PAYLOAD_LIMIT, message, "Keep it on one of them.");
        }
        if (hasInput && view.form().field("submit") != null && !mayHave(view, "submit")) {
            String message = view + " has an <input>, so it needs 'submit'";
            output.report(view, Codes.MISSING_FIELD, message, "Give the button's label: submit=\"Save\".");
        }
        if (json.length() > VIEW_BYTES / MOST_BYTES_PER_CHAR) {
            int bytes = json.getBytes(StandardCharsets.UTF_8).length;
            if (bytes > VIEW_BYTES) {
                String message =
                        view + " is " + bytes + " bytes long, but Slack takes at most " + VIEW_BYTES + " (250 kB)";
                output.report(view, Codes.PAYLOAD_LIMIT, message, "");
            }
        }
    }

    private Sum sumOf(Form form) {
        for (Sum sum : sums) {
            if (sum.form == form) {
                return sum;
            }
        }
        sums.add(new Sum(form));
        return sums.get(sums.size() - 1);
    }

    private static boolean mayHave(Item.Element element, String field) {
        return element.attribute(field) != null || element.mayYetHave(field) || count(element, field) > 0;
    }

    private static int count(Item.Element element, String field) {
        int count = 0;
        for (Item item = element.children(); item != null; item = item.next) {
            if (item instanceof Item.Element child
                    && child.tag.place != null
                    && child.tag.place.name().equals(field)) {
                count++;
            }
        }
        return count;
    }
}
