package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.spi.Node;
import java.util.List;

/** Runs the {@link DocumentCheck} at build, on an {@code <html>} whose structure is all written in one template. */
final class LiteralDocumentRule {
    /** The attributes that decide whether a reference to their element is right. */
    private static final List<String> DECIDING =
            List.of("id", "type", "popover", "role", "aria-owns", "href", "aria-labelledby", "itemref");

    private LiteralDocumentRule() {}

    static void check(InspectedTag element) {
        if (element.id().equals("html")
                && isSettled(element)
                && element.descendants().stream().allMatch(LiteralDocumentRule::isSettled)) {
            DocumentCheck.run(List.of(element));
        }
    }

    /** A hole may bring any id, unless it stands where only text can. */
    private static boolean isSettled(InspectedTag element) {
        boolean holdsOnlyText =
                element.is("title") || element.is("textarea") || element.is("script") || element.is("style");
        return (holdsOnlyText || !element.tag().children().contains(Node.Unknown.VALUE))
                && DECIDING.stream().allMatch(name -> isSettled(element, name))
                && (!element.is("map") || isSettled(element, "name"))
                && (!element.mentions("shadowrootmode")
                        || element.descendants().stream().allMatch(LiteralDocumentRule::isSettled));
    }

    private static boolean isSettled(InspectedTag element, String attribute) {
        return element.has(attribute) || element.lacks(attribute);
    }
}
