package dev.jsx4j.memo;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.element.ShapeCodec;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Shapes for tests, from one line of markup in which {@code {}} is a hole and {@code ...} a spread. */
public final class Templates {
    private static final Pattern PART = Pattern.compile("<([\\w-]+)([^>]*?)(/?)>|(</[\\w-]+>)|(\\{})|([^<{]+)");
    private static final Pattern SETTING = Pattern.compile("(\\.\\.\\.)|([\\w:-]+)=(?:'([^']*)'|(\\d+)|\\{})");

    private final Matcher part;
    private int slots;

    private Templates(String markup) {
        this.part = PART.matcher(markup);
    }

    public static Shape shape(String markup) {
        return new Shape(Memo.class, new Templates(markup).parts());
    }

    public static TemplateV1<Memo> template(String markup) {
        return TemplateV1.of(Memo.class, ShapeCodec.encode(shape(markup), "T.jvx"));
    }

    public static Element<Memo> memo(String markup, Object... values) {
        return template(markup).fill(values);
    }

    /** Returns what the compiler would say of the markup. */
    public static String compileErrors(String markup) {
        LoadedSchema schema = (LoadedSchema) Schema.of(Memo.class);
        return schema.root().planOf(shape(markup)).problems().stream()
                .map(Problem::toString)
                .collect(Collectors.joining("\n"));
    }

    public static String renderErrors(Element<?> element) {
        return refusal(() -> Memo.render(element));
    }

    public static String refusal(Runnable action) {
        MarkupException thrown = catchThrowableOfType(MarkupException.class, action::run);
        return thrown == null ? "" : thrown.getMessage();
    }

    private List<Shape.Part> parts() {
        List<Shape.Part> parts = new ArrayList<>();
        while (part.find() && part.group(4) == null) {
            if (part.group(1) != null) {
                Location location = at(part.start(1));
                parts.add(new Shape.Tag(
                        part.group(1), settings(), part.group(3).isEmpty() ? parts() : List.of(), location));
            } else if (part.group(5) != null) {
                parts.add(new Shape.Hole(slots++, at(part.start())));
            } else {
                parts.add(new Shape.Text(part.group(), at(part.start())));
            }
        }
        return parts;
    }

    private List<Shape.Setting> settings() {
        List<Shape.Setting> settings = new ArrayList<>();
        for (Matcher setting = SETTING.matcher(part.group(2)); setting.find(); ) {
            Location location = at(part.start(2) + setting.start());
            Object literal = setting.group(4) != null ? Integer.valueOf(setting.group(4)) : setting.group(3);
            if (setting.group(1) != null) {
                settings.add(new Shape.Spread(slots++, location));
            } else if (literal != null) {
                settings.add(new Shape.Literal(setting.group(2), literal, location));
            } else {
                settings.add(new Shape.Bound(setting.group(2), slots++, location));
            }
        }
        return settings;
    }

    private static Location at(int index) {
        return new Location("T.jvx", 1, index + 1);
    }
}
