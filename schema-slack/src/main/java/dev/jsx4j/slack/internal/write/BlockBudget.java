package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.compose.TextFieldWriter;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes the blocks of a {@code <message truncate>}: as many whole blocks as fit, and then a note of how many did not. A
 * block does not fit if it is one too many, or if it takes a sum such as that of all Markdown over its limit.
 */
record BlockBudget(ObjectWriter objects, int maxBlocks) {
    void write(Item blocks) {
        int total = 0;
        // One for each block that has been written: what takes it back.
        Deque<Runnable> kept = new ArrayDeque<>();
        boolean isFull = false;
        for (Item item = blocks; item != null; item = item.next) {
            if (item instanceof Item.Element block) {
                total++;
                if (!isFull) {
                    kept.push(undo());
                    objects.write(block);
                    isFull = !objects.out.totals.fit(kept.size(), maxBlocks);
                }
            }
        }
        if (isFull) {
            do {
                kept.pop().run();
            } while (!kept.isEmpty() && !objects.out.totals.fit(kept.size() + 1, maxBlocks));
            writeNote(total - kept.size());
        }
    }

    /** Returns what takes back all that is written from now on. What was wrong with a block goes with it. */
    private Runnable undo() {
        PayloadBuffer out = objects.out;
        int length = out.json.length();
        int problems = out.problems().size();
        Runnable totals = out.totals.undo();
        return () -> {
            out.json.rewind(length);
            out.problems().subList(problems, out.problems().size()).clear();
            totals.run();
        };
    }

    private void writeNote(int leftOut) {
        JsonBuffer json = objects.out.json;
        json.raw("{\"type\":\"context\",\"elements\":[").raw(TextFieldWriter.PLAIN_TEXT);
        json.string(leftOut == 1 ? "1 more block was left out." : leftOut + " more blocks were left out.");
        json.close('}');
        json.close(']');
        json.close('}');
    }
}
