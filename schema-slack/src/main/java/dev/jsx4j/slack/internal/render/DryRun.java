package dev.jsx4j.slack.internal.render;

import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.compose.TextFieldWriter;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.Part;
import dev.jsx4j.slack.internal.prepared.PreparedTag;
import dev.jsx4j.slack.internal.prepared.Setting;
import dev.jsx4j.slack.internal.write.ObjectWriter;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rule by which the build finds what the writer would refuse: it writes the markup and throws the JSON away. So the
 * build and the render cannot disagree about a length. Holes are left out, and their tags are marked as {@linkplain
 * PreparedTag.Undecided undecided}, so that {@code <header>{title}</header>} is not called empty.
 */
public final class DryRun implements Rule {
    private final Forms forms;

    public DryRun(Forms forms) {
        this.forms = forms;
    }

    @Override
    public void check(Node.Tag element, Consumer<Problem> problems) {
        // A rule is shown every element. Writing the outermost one writes all the others.
        if (!(element.parent() instanceof Node.Tag) && forms.of(element.definition()).role == Role.OBJECT) {
            PayloadBuffer out = new PayloadBuffer(Purpose.CHECK);
            new ObjectWriter(out, new TextFieldWriter(out), null).writePayload(Item.Element.of(tag(element, null)));
            out.problems().forEach(problems);
        }
    }

    @Override
    public boolean isCheckedByRenderer() {
        return true;
    }

    private PreparedTag tag(Node.Tag element, @Nullable Form parent) {
        Form form = forms.of(element.definition());
        long undecidedFields = element.knowsAllAttributeNames() ? 0 : -1;
        List<Setting> settings = new ArrayList<>();
        for (Map.Entry<String, Object> attribute : element.attributes().entrySet()) {
            String name = attribute.getKey();
            Field field = form.fieldOf(name, parent);
            Object value = attribute.getValue();
            if (isKnownJson(value) && element.definition().attribute(name) != null) {
                Object marked = value instanceof String text && element.isLiteral(name) ? Trusted.of(text) : value;
                settings.add(new Setting(name, field, marked, null, null));
            } else {
                // An unknown name may be a slip for a field that is then missing, and one slip gives one error.
                boolean speaksOfOthers = field.kind() == Kind.EMPTY || field.kind() == Kind.LOOSE;
                undecidedFields |= field.bit() == 0 || speaksOfOthers ? -1 : field.bit();
            }
        }

        boolean undecidedContent = undecidedFields != 0 && form.role != Role.OBJECT;
        List<Part> children = new ArrayList<>();
        for (Node node : element.children()) {
            Part child = part(node, form);
            if (child != null) {
                children.add(child);
            }
            undecidedContent |= child == null || (child instanceof PreparedTag tag && isUndecidedText(tag));
            undecidedFields |= child == null ? form.fromContent : 0;
        }
        Field place = parent == null ? null : parent.fieldOf(form);
        return PreparedTag.once(
                form,
                place,
                element.location(),
                settings,
                children,
                new PreparedTag.Undecided(undecidedFields, undecidedContent));
    }

    /** Returns null for what is unknown, and for what the schema has already refused in this place. */
    private @Nullable Part part(Node node, Form parent) {
        if (node instanceof Node.Text text) {
            boolean hasPlace = parent.content != null
                    || parent.role != Role.OBJECT
                    || text.text().isBlank();
            return hasPlace ? new Part.Text(text.text(), text.literal()) : null;
        } else if (node instanceof Node.Tag element && element.definition().isDefined()) {
            PreparedTag tag = tag(element, parent);
            return tag.place != null || (parent.role != Role.OBJECT && tag.form.role != Role.OBJECT) ? tag : null;
        }
        return null;
    }

    private static boolean isUndecidedText(PreparedTag tag) {
        return tag.undecided.content() && tag.form.role != Role.OBJECT;
    }

    private static boolean isKnownJson(Object value) {
        if (value instanceof String || value instanceof Node.Unknown) {
            return value instanceof String;
        }
        try {
            Json.write(value);
            return true;
        } catch (IllegalArgumentException reportedByTheSchema) {
            return false;
        }
    }
}
