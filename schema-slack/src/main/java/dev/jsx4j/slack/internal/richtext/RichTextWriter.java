package dev.jsx4j.slack.internal.richtext;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.prepared.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes the paragraphs of rich text. Slack's paragraphs cannot nest, so nested markup is flattened: a list inside a list
 * becomes the next paragraph with more {@code indent}, and a list inside a quote becomes a list with a {@code border}.
 *
 * @param opener writes an element's object, all but the closing brace, and tells whether its content was written
 */
public record RichTextWriter(PayloadBuffer out, Predicate<Item.Element> opener) {
    private static final int MAX_INDENT = 8;
    private static final String SECTION = "{\"type\":\"rich_text_section\",\"elements\":[";
    private static final String QUOTE = "{\"type\":\"rich_text_quote\",\"elements\":[";
    private static final String BORDER = "\"border\":1,";

    /** Writes content as paragraphs. Each stretch of inline content is one section, or one quote. */
    public void flow(@Nullable Item content, boolean isQuoted) {
        Item rest = content;
        while (rest != null) {
            Item run = rest;
            rest = run.splitAfter(next -> run.isInline() && next.isInline());
            if (run instanceof Item.Element paragraph && !run.isInline()) {
                paragraph(paragraph, isQuoted);
            } else if (!run.isAllBlank() || (run == content && rest == null)) {
                int start = out.json.length();
                if (!leaves(isQuoted ? QUOTE : SECTION, run)) {
                    out.json.rewind(start);
                }
            }
        }
    }

    /** Writes one paragraph. Slack refuses one that holds nothing, so that is left out unless {@code empty} asks for it. */
    public void paragraph(Item.Element paragraph, boolean isQuoted) {
        if (paragraph.role() == Role.QUOTE) {
            flow(paragraph.children(), true);
        } else if (paragraph.role() == Role.LIST) {
            list(paragraph, 0, isQuoted);
        } else {
            int start = out.json.length();
            boolean isFilled = opener.test(paragraph);
            out.json.raw(isQuoted ? BORDER : "").close('}');
            if (!isFilled && !keepsEmpty()) {
                out.json.rewind(start);
            }
        }
    }

    /** Writes a list in stretches: it stops where a nested list comes, and goes on with an offset after it. */
    private void list(Item.Element list, int indent, boolean isQuoted) {
        if (indent > MAX_INDENT) {
            String message = list + " is nested " + indent + " deep, but Slack indents at most " + MAX_INDENT;
            out.report(list, SlackCodes.PAYLOAD_LIMIT, message, "");
            return;
        }
        int offset = list.attribute("start") instanceof Number start ? start.intValue() - 1 : 0;
        boolean isOpen = false;
        for (Item item = list.children(); item != null; item = item.next) {
            if (item instanceof Item.Element entry) {
                int start = out.json.length();
                if (!isOpen) {
                    openList(list, indent, offset, isQuoted);
                }
                List<Item.Element> nested = new ArrayList<>();
                if (leaves(SECTION, withoutLists(entry.children(), nested)) || keepsEmpty()) {
                    offset++;
                    isOpen = true;
                } else {
                    out.json.rewind(start);
                }
                if (isOpen && !nested.isEmpty()) {
                    closeElements();
                    isOpen = false;
                }
                nested.forEach(inner -> list(inner, indent + 1, isQuoted));
            }
        }
        if (isOpen) {
            closeElements();
        }
    }

    /** A template with an empty paragraph has always built, so the build does not go on to call its block empty. */
    private boolean keepsEmpty() {
        return out.purpose == Purpose.CHECK;
    }

    private void openList(Item.Element list, int indent, int offset, boolean isQuoted) {
        JsonBuffer json = out.json;
        boolean isOrdered = list.form().tag().equals("ol");
        json.raw("{\"type\":\"rich_text_list\",\"style\":").string(isOrdered ? "ordered" : "bullet");
        if (indent > 0) {
            json.raw("\"indent\":").value(indent);
        }
        if (isOrdered && offset > 0) {
            json.raw("\"offset\":").value(offset);
        }
        json.raw(isQuoted ? BORDER : "").raw("\"elements\":[");
    }

    /** Moves the lists out of an item's content. Text that followed one goes on a new line of the item. */
    private static @Nullable Item withoutLists(@Nullable Item content, List<Item.Element> lists) {
        Item head = new Item.Text(" ", true, null);
        Item last = head;
        Item rest = content;
        while (rest != null) {
            Item run = rest;
            rest = run.splitAfter(next -> run.isInline() && next.isInline());
            if (run instanceof Item.Element list && !run.isInline()) {
                lists.add(list);
            } else if (lists.isEmpty() || !run.isAllBlank()) {
                last.next = last == head ? run : new Item.Text("\n", true, run);
                while (last.next != null) {
                    last = last.next;
                }
            }
        }
        return head.next;
    }

    /** Returns whether the paragraph holds anything. */
    private boolean leaves(String opening, @Nullable Item content) {
        int inside = out.json.raw(opening).length();
        new LeafWriter(out, opener).write(content);
        boolean isFilled = out.json.length() > inside;
        closeElements();
        return isFilled;
    }

    private void closeElements() {
        out.json.close(']');
        out.json.close('}');
    }
}
