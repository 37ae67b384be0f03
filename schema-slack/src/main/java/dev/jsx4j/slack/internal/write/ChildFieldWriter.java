package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.compose.TextSlot;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.richtext.LeafWriter;
import dev.jsx4j.slack.internal.richtext.RichTextWriter;

/** Writes a field that child elements fill, such as a message's {@code blocks} or a section's {@code accessory}. */
record ChildFieldWriter(ObjectWriter objects, Item.Element element, Field field) {
    /** Returns whether there was anything to write. */
    boolean write(Item items) {
        PayloadBuffer out = objects.out;
        JsonBuffer json = out.json;
        if (field.skipsEmpty() && out.purpose != Purpose.CHECK && isEmptyChild(items)) {
            return false;
        }
        int start = json.length();
        json.raw(field.key());
        if (field.kind() == Kind.ONE) {
            one(items);
            return true;
        }
        int inside = json.raw('[').length();
        switch (field.kind()) {
            case RUNS -> runs(items);
            case FLOW -> new RichTextWriter(out, objects::open).flow(items, false);
            case LEAVES -> new LeafWriter(out, objects::open).write(items);
            default -> many(items);
        }
        if (json.length() == inside && (field.kind() != Kind.MANY || element.form().isRichParagraph)) {
            json.rewind(start);
            return false;
        }
        json.close(']');
        return true;
    }

    private void one(Item items) {
        many(items);
        if (items.next instanceof Item.Element second) {
            int count = 0;
            for (Item item = items; item != null; item = item.next) {
                count++;
            }
            String message = element + " takes at most 1 " + field.name() + ", but has " + count;
            objects.out.report(second, SlackCodes.TOO_MANY_CHILDREN, message, "");
        }
    }

    private void many(Item items) {
        Form form = element.form();
        boolean areTopLevel = form.maxBlocks > 0 && field.name().equals("blocks");
        if (areTopLevel && objects.out.purpose != Purpose.SPLIT && element.mayBeSet("truncate")) {
            new BlockBudget(objects, form.maxBlocks).write(items);
            return;
        }
        for (Item item = items; item != null; item = item.next) {
            if (item instanceof Item.Element child) {
                if (areTopLevel) {
                    objects.out.topLevel = child;
                }
                if (child.form().isRichParagraph) {
                    new RichTextWriter(objects.out, objects::open).paragraph(child, false);
                } else {
                    objects.write(child);
                }
            }
        }
    }

    /** Writes a context's elements. Each stretch of text between pictures and text objects is one mrkdwn object. */
    private void runs(Item items) {
        TextSlot slot = new TextSlot(element, field, element);
        int count = 0;
        Item rest = items;
        while (rest != null) {
            Item run = rest;
            rest = run.splitAfter(next -> isInRun(run) && isInRun(next));
            boolean hasNeighbours = run != items || rest != null;
            if (run instanceof Item.Element child && child.role() == Role.OBJECT) {
                objects.write(child);
                count++;
            } else if (!(hasNeighbours && run.isAllBlank()) && objects.texts.writeValue(slot, run, hasNeighbours)) {
                count++;
            }
        }
        if (count > field.maxItems()) {
            String message = element + " takes at most " + field.maxItems() + " " + field.name() + ", but has " + count;
            objects.out.report(element, SlackCodes.TOO_MANY_CHILDREN, message, "Each run of bare text counts as one.");
        }
    }

    private static boolean isEmptyChild(Item items) {
        return items.next == null
                && items instanceof Item.Element child
                && child.children() == null
                && child.attribute("empty") == null;
    }

    private static boolean isInRun(Item item) {
        return item.isInline()
                || (item instanceof Item.Element child && child.role().isParagraph());
    }
}
