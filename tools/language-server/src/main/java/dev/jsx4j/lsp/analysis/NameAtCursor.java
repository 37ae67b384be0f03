package dev.jsx4j.lsp.analysis;

import dev.jsx4j.lsp.text.IdentifierBounds;
import dev.jsx4j.lsp.text.SyntaxPosition;
import java.util.Optional;
import javax.lang.model.element.Element;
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

    private NameAtCursor withNote(String note) {
        String text = (documentation.text() + "\n\n" + note).strip();
        return new NameAtCursor(start, end, new Documentation(documentation.signature(), text), declaration);
    }

    private static @Nullable NameAtCursor of(Analysis analysis, int offset) {
        SyntaxPosition place = analysis.placeAt(offset);
        return switch (place.part()) {
            case TAG_NAME -> ofTag(analysis, place, offset);
            case CLOSING_NAME ->
                SyntaxPosition.closingName(analysis.text(), place.tag()) == place.start()
                        ? ofTag(analysis, place, offset)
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

    private static @Nullable NameAtCursor ofTag(Analysis analysis, SyntaxPosition place, int offset) {
        String name = place.tag().name();
        int end = place.start() + name.length();
        if (place.tag().isComponent()) {
            int start = IdentifierBounds.start(analysis.text(), offset);
            String word = analysis.text().substring(start, IdentifierBounds.end(analysis.text(), offset));
            return analysis.symbols()
                    .map(symbols -> ofWord(symbols, word, start, place.tag().nameStart() + start - place.start()))
                    .map(found -> found.end() < end
                            ? found
                            : found.withNote(analysis.file()
                                    .componentAt(place.tag())
                                    .map(use -> use.description())
                                    .orElse("")))
                    .orElse(null);
        }
        return analysis.definitionsOf(place).stream()
                .findFirst()
                .map(element -> new NameAtCursor(place.start(), end, Documentation.of(element, name), null))
                .orElse(null);
    }

    private static @Nullable NameAtCursor ofJava(JavaSymbols symbols, String text, int offset) {
        int start = IdentifierBounds.start(text, offset);
        int end = IdentifierBounds.end(text, offset);
        return end > offset ? ofWord(symbols, text.substring(start, end), start, start) : null;
    }

    /** Describes a word at {@code start}, which javac saw at {@code seenAt}. They differ in a closing tag. */
    private static @Nullable NameAtCursor ofWord(JavaSymbols symbols, String word, int start, int seenAt) {
        Element element =
                Optional.ofNullable(symbols.namedBy(word, seenAt)).orElseGet(() -> symbols.documentedBy(word, seenAt));
        return element == null
                ? null
                : new NameAtCursor(
                        start,
                        start + word.length(),
                        Documentation.of(element, element.asType(), symbols.elements),
                        element);
    }
}
