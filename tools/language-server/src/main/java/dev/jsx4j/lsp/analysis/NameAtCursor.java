package dev.jsx4j.lsp.analysis;

import dev.jsx4j.lsp.text.IdentifierBounds;
import dev.jsx4j.lsp.text.SyntaxPosition;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The name under the cursor, and what it means.
 *
 * @param declaration its Java declaration, which a host's tags and attributes lack
 */
public record NameAtCursor(
        int start,
        int end,
        Documentation documentation,
        @Nullable Element declaration) {
    /** Returns the name that a cursor is in or just after, or {@code null} if there is none or it is unknown. */
    public static @Nullable NameAtCursor at(Analysis analysis, int cursor) {
        NameAtCursor subject = cursor < analysis.text().length() ? of(analysis, cursor) : null;
        return subject != null || cursor == 0 ? subject : of(analysis, cursor - 1);
    }

    private static @Nullable NameAtCursor of(Analysis analysis, int offset) {
        SyntaxPosition place = analysis.placeAt(offset);
        return switch (place.part()) {
            case TAG_NAME -> ofTag(analysis, place);
            case CLOSING_NAME ->
                SyntaxPosition.closingName(analysis.text(), place.tag()) == place.start()
                        ? ofTag(analysis, place)
                        : null;
            case ATTRIBUTE_NAME ->
                TagAttribute.at(analysis, place)
                        .map(it -> new NameAtCursor(
                                place.start(),
                                place.start() + it.name().length(),
                                it.documentation(),
                                it.declaration()))
                        .orElse(null);
            case JAVA ->
                analysis.symbols()
                        .map(symbols -> ofJava(symbols, analysis.text(), offset))
                        .orElse(null);
            case LITERAL_VALUE, OTHER -> null;
        };
    }

    private static @Nullable NameAtCursor ofTag(Analysis analysis, SyntaxPosition place) {
        String name = place.tag().name();
        int end = place.start() + name.length();
        TypeElement record = analysis.recordOf(place.tag()).orElse(null);
        if (record != null) {
            Elements elements = analysis.symbols().orElseThrow().elements;
            return new NameAtCursor(place.start(), end, Documentation.of(record, record.asType(), elements), record);
        }
        return analysis.definitionsOf(place).stream()
                .findFirst()
                .map(element -> new NameAtCursor(place.start(), end, Documentation.of(element, name), null))
                .orElse(null);
    }

    private static @Nullable NameAtCursor ofJava(JavaSymbols symbols, String text, int offset) {
        int start = IdentifierBounds.start(text, offset);
        int end = IdentifierBounds.end(text, offset);
        Element element = symbols.elementAt(offset);
        return element != null && end > offset && element.getSimpleName().contentEquals(text.substring(start, end))
                ? new NameAtCursor(start, end, Documentation.of(element, element.asType(), symbols.elements), element)
                : null;
    }
}
