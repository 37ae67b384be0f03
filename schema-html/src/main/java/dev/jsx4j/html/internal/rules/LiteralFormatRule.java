package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.PathData;
import dev.jsx4j.html.internal.syntax.SourceSet;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.html.internal.syntax.UrlSyntax;
import org.jspecify.annotations.Nullable;

/**
 * Holds a template's literals to the syntax that the trait {@code literalFormat} names. Data is spared: a sloppy URL
 * that a user typed works in browsers, and should not cost the page.
 */
final class LiteralFormatRule extends ElementRule {
    @Override
    protected void check(InspectedTag element) {
        for (String name : element.names()) {
            if (element.trait(name, "literalFormat") instanceof String format
                    && element.tag().constant(name) instanceof String value) {
                check(element, name, format, value);
            }
        }
    }

    private static void check(InspectedTag element, String name, String format, String value) {
        switch (format) {
            case "url" -> report(element, name, "a URL", value, UrlSyntax.fault(value));
            case "resource-url" -> {
                boolean isEmpty = Tokens.strip(value).isEmpty() && !element.isInTemplate();
                report(element, name, "a URL", value, isEmpty ? "Give one, or leave it out." : UrlSyntax.fault(value));
            }
            case "absolute-urls" -> report(element, name, "absolute URLs", value, listFault(value, ""));
            case "http-urls" -> report(element, name, "HTTP URLs", value, listFault(value, "http"));
            case "srcset" ->
                report(
                        element,
                        name,
                        "a list of images",
                        value,
                        SourceSet.parse(value).fault());
            case "path-data" -> report(element, name, "path data", value, PathData.fault(value));
            default -> {
                // An extension may use the trait's name for something of its own.
            }
        }
    }

    /** With a prefix such as "http", each URL is relative or has such a scheme. With none, each must be absolute. */
    private static @Nullable String listFault(String urls, String schemePrefix) {
        for (String url : Tokens.words(urls)) {
            String scheme = UrlSyntax.schemeOf(url);
            boolean fits = scheme.isEmpty() ? !schemePrefix.isEmpty() : scheme.startsWith(schemePrefix);
            String fault = fits ? UrlSyntax.fault(url) : "Start each with https://.";
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    private static void report(
            InspectedTag element, String name, String expected, String value, @Nullable String fault) {
        if (fault != null) {
            element.reportValue(name, expected, value, fault);
        }
    }
}
