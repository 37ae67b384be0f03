package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.compose.TextFieldWriter;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.payload.Totals;
import dev.jsx4j.slack.internal.prepared.FastPath;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.PreparedTag;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an element as a JSON value: by its tag's fast path if that takes the data, and otherwise field by field. */
public final class ObjectWriter {
    final PayloadBuffer out;
    final TextFieldWriter texts;
    private @Nullable Function<PreparedTag, @Nullable FastPath> fastPaths;

    /** Takes what makes a tag's fast path, or null to write everything field by field. */
    public ObjectWriter(
            PayloadBuffer out, TextFieldWriter texts, @Nullable Function<PreparedTag, @Nullable FastPath> fastPaths) {
        this.out = out;
        this.texts = texts;
        this.fastPaths = fastPaths;
    }

    /** Returns the JSON of a whole payload, which is of no use if the buffer then has problems. Call it once. */
    public String writePayload(Item.Element root) {
        out.autolinks = root.isSet("autolink");
        if (out.autolinks || out.purpose != Purpose.SEND) {
            // A tag has one fast path wherever it stands, and that is made for the usual settings.
            fastPaths = null;
        }
        try {
            write(root);
            String written = out.json.valueSince(0);
            out.totals.check(root, written, out);
            return written;
        } finally {
            out.json.release();
        }
    }

    public void write(Item.Element element) {
        FastPath fastPath = fastPaths == null ? null : element.tag.fastPath(fastPaths);
        int characters = fastPath == null ? FastPath.DECLINED : fastPath.write(element.markup, out.json);
        if (fastPath == null || characters == FastPath.DECLINED) {
            writeFieldByField(element);
        } else {
            out.totals.characters += characters;
            out.totals.formattedStrings += fastPath.formattedStrings();
            out.fastWrites++;
        }
    }

    /** Writes all of an object but its closing brace, so that the caller can add members. Returns whether it has content. */
    boolean open(Item.Element element) {
        out.json.raw(element.form().opening);
        return new MemberWriter(this, element).write();
    }

    private void writeFieldByField(Item.Element element) {
        Form form = element.form();
        Totals totals = out.totals;
        int characters = totals.characters;
        if (form.role == Role.NULL) {
            out.json.raw("null,");
        } else {
            open(element);
            if (!form.bare) {
                out.json.close('}');
            }
        }
        if (form.tally != Form.Tally.NONE) {
            totals.noteTally(form.tally);
        }
        boolean willBeSplit = out.purpose == Purpose.SPLIT
                && element == out.topLevel
                && form.content != null
                && form.content.splits();
        if (form.total != Field.UNLIMITED && !willBeSplit) {
            totals.noteText(element, totals.characters - characters, out.purpose == Purpose.SPLIT);
        }
    }
}
