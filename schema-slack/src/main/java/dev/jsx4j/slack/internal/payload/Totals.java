package dev.jsx4j.slack.internal.payload;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.prepared.Item;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is counted over a whole payload, and the limits on it. */
public final class Totals {
    private static final int VIEW_BYTES = 250 * 1024;
    private static final int MOST_BYTES_PER_CHAR = 3;

    /** The length of the text in all elements of one kind, such as all {@code <markdown>} blocks. */
    private static final class Sum {
        final Form form;
        long characters;

        /** The element that took the sum over its limit. */
        Item.@Nullable Element breach;

        Sum(Form form) {
            this.form = form;
        }

        Runnable undo() {
            long before = characters;
            Item.Element breachBefore = breach;
            return () -> {
                characters = before;
                breach = breachBefore;
            };
        }
    }

    /** The code points in all texts so far. */
    public int characters;

    /** The strings so far in which markup put markers. An attachment that gains one must name it in mrkdwn_in. */
    public int formattedStrings;

    private final List<Sum> sums = new ArrayList<>();
    private final List<Item.Element> focused = new ArrayList<>();
    private boolean hasInput;

    /** The blocks inside layouts, which count toward the surface's limit. */
    private int nestedBlocks;

    /** Returns whether nothing has been noted but {@link #characters} and {@link #formattedStrings}. */
    public boolean holdsOnlyTextCounts() {
        return sums.isEmpty() && focused.isEmpty() && !hasInput && nestedBlocks == 0;
    }

    public void noteFocus(Item.Element element) {
        focused.add(element);
    }

    public void noteTally(Form.Tally tally) {
        hasInput |= tally == Form.Tally.INPUT;
        nestedBlocks += tally == Form.Tally.BLOCK ? 1 : 0;
    }

    /** Returns how many more characters the elements of one kind may hold. */
    public long roomFor(Form form) {
        return form.total - sumOf(form).characters;
    }

    /** Returns whether the sums are within their limits, and so is the count of blocks with those in layouts. */
    public boolean fit(int blocks, int maxBlocks) {
        return blocks + nestedBlocks <= maxBlocks && sums.stream().allMatch(sum -> sum.breach == null);
    }

    /** Returns what takes back all sums and counts of blocks that are noted from now on. */
    public Runnable undo() {
        int nested = nestedBlocks;
        List<Runnable> steps = sums.stream().map(Sum::undo).toList();
        return () -> {
            nestedBlocks = nested;
            sums.subList(steps.size(), sums.size()).clear();
            steps.forEach(Runnable::run);
        };
    }

    /**
     * Adds an element's text to the sum for its kind.
     *
     * @param standsAlone whether a split can give the element a message of its own, so that nothing is added to it
     */
    public void noteText(Item.Element element, int length, boolean standsAlone) {
        Sum sum = sumOf(element.form());
        sum.characters = standsAlone && sum.breach == null ? length : sum.characters + length;
        if (sum.breach == null && sum.characters > sum.form.total) {
            sum.breach = element;
        }
    }

    /** Reports the limits that the finished payload breaks. */
    public void check(Item.Element root, String json, PayloadBuffer output) {
        for (Sum sum : sums) {
            if (sum.breach != null) {
                String message = "the text of all " + sum.form + " blocks is " + sum.characters
                        + " characters long, but Slack takes at most " + sum.form.total + " in one payload";
                output.report(
                        sum.breach,
                        SlackCodes.PAYLOAD_LIMIT,
                        message,
                        "Send it in parts with Slack.split, or write <message truncate>.");
            }
        }
        int maxBlocks = root.form().maxBlocks;
        boolean keepsAllBlocks = output.purpose != Purpose.SPLIT && !root.mayBeSet("truncate");
        if (nestedBlocks > 0 && maxBlocks > 0 && keepsAllBlocks && nestedBlocks + count(root, "blocks") > maxBlocks) {
            String message = root + " has " + (nestedBlocks + count(root, "blocks"))
                    + " blocks with those in its layouts, but Slack takes at most " + maxBlocks;
            output.report(root, SlackCodes.PAYLOAD_LIMIT, message, "");
        }
        if (maxBlocks > 0 && root.form().type != null) {
            checkView(root, json, output);
        }
    }

    private void checkView(Item.Element view, String json, PayloadBuffer output) {
        if (focused.size() > 1) {
            String message = focused.size() + " elements of " + view + " have focus_on_load, but Slack takes at most 1";
            output.report(focused.get(1), SlackCodes.PAYLOAD_LIMIT, message, "Keep it on one of them.");
        }
        if (hasInput && view.form().field("submit") != null && !mayHave(view, "submit")) {
            String message = view + " has an <input>, so it needs 'submit'";
            output.report(view, SlackCodes.MISSING_FIELD, message, "Give the button's label: submit=\"Save\".");
        }
        if (json.length() > VIEW_BYTES / MOST_BYTES_PER_CHAR) {
            int bytes = json.getBytes(StandardCharsets.UTF_8).length;
            if (bytes > VIEW_BYTES) {
                String message =
                        view + " is " + bytes + " bytes long, but Slack takes at most " + VIEW_BYTES + " (250 kB)";
                output.report(view, SlackCodes.PAYLOAD_LIMIT, message, "");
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
