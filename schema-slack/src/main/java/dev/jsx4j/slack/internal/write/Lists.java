package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.Codes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;

/** Writes a field that child elements fill. */
record Lists(Output out, Item.Element element, Field field) {
    /** Returns whether there was anything to write. */
    boolean write(Item items) {
        JsonBuffer json = out.json;
        int start = json.length();
        json.raw(field.key());
        if (field.kind() == Kind.ONE) {
            one(items);
            return true;
        }
        int inside = json.raw('[').length();
        switch (field.kind()) {
            case RUNS -> runs(items);
            case FLOW -> new RichTextWriter(out).flow(items, false);
            case LEAVES -> new LeafWriter(out).write(items);
            default -> objects(items);
        }
        if (json.length() == inside && field.kind() != Kind.MANY) {
            json.rewind(start);
            return false;
        }
        json.close(']');
        return true;
    }

    private void one(Item items) {
        objects(items);
        if (items.next instanceof Item.Element second) {
            int count = 0;
            for (Item item = items; item != null; item = item.next) {
                count++;
            }
            String message = element + " takes at most 1 " + field.name() + ", but has " + count;
            out.report(second, Codes.TOO_MANY_CHILDREN, message, "");
        }
    }

    private void objects(Item items) {
        for (Item item = items; item != null; item = item.next) {
            if (item instanceof Item.Element child) {
                out.objects.write(child);
            }
        }
    }

    private void runs(Item items) {
        Slot slot = new Slot(element, field, element);
        int count = 0;
        Item rest = items;
        while (rest != null) {
            Item run = rest;
            rest = run.splitAfter(next -> isInRun(run) && isInRun(next));
            boolean hasNeighbours = run != items || rest != null;
            if (run instanceof Item.Element child && child.role() == Role.OBJECT) {
                out.objects.write(child);
                count++;
            } else if (!(hasNeighbours && run.isAllBlank()) && out.texts.writeValue(slot, run, hasNeighbours)) {
                count++;
            }
        }
        if (count > field.maxItems()) {
            String message = element + " takes at most " + field.maxItems() + " " + field.name() + ", but has " + count;
            out.report(element, Codes.TOO_MANY_CHILDREN, message, "Each run of bare text counts as one.");
        }
    }

    private static boolean isInRun(Item item) {
        return item.isInline()
                || (item instanceof Item.Element child && child.role().isParagraph());
    }
}
