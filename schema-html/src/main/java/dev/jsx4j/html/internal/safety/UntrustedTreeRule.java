package dev.jsx4j.html.internal.safety;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Attribute;
import java.util.Set;

/**
 * Keeps out of an untrusted JSON tree whatever runs script, loads code or styles, or changes where the page's URLs lead.
 * It also refuses the URLs that a render would replace, since a tree is checked on arrival and its sender can be told.
 */
public final class UntrustedTreeRule extends ElementRule {
    private static final Set<String> REFUSED_ELEMENTS = Set.of("script", "svg-script", "base", "object", "embed");

    /** The values of {@code rel} with which a link makes the browser fetch something other than an icon. */
    private static final Set<String> LOADING_RELATIONS = Set.copyOf(Tokens.words("""
            stylesheet modulepreload preload prefetch prerender preconnect dns-prefetch import manifest serviceworker
            compression-dictionary"""));

    @Override
    protected void check(InspectedTag element) {
        if (REFUSED_ELEMENTS.contains(element.id())) {
            refuse(element, "");
        } else if (element.is("meta") && element.has("http-equiv")) {
            refuse(element, "with 'http-equiv' ");
        } else if (element.is("iframe")
                && (!element.has("sandbox") || element.hasKeyword("sandbox", "allow-scripts"))) {
            refuse(element, "without a 'sandbox' that bars scripts ");
        } else if (element.is("link")) {
            element.keywords("rel").stream()
                    .filter(LOADING_RELATIONS::contains)
                    .findFirst()
                    .ifPresent(rel -> refuse(element, "with rel=\"" + rel + "\" "));
        }
        element.names().forEach(name -> checkUrl(element, name));
    }

    private static void checkUrl(InspectedTag element, String name) {
        Attribute attribute = element.tag().definition().attribute(name);
        String text = element.text(name);
        if (attribute != null && text != null && AttributePolicy.of(attribute).replaces(text, Set.of())) {
            element.reportAttribute(
                    name,
                    HtmlCodes.UNSAFE_URL,
                    "has a URL whose scheme is not known to be safe",
                    "Use a web address, or read the tree as trusted if you can vouch for it.");
        }
    }

    private static void refuse(InspectedTag element, String circumstance) {
        element.report(
                HtmlCodes.UNTRUSTED_VALUE,
                circumstance + "cannot stand in an untrusted tree",
                "Read the tree as trusted if you can vouch for it.");
    }
}
