package dev.jsx4j.html.internal.rules;

import java.util.Set;

/** Keeps out of an untrusted tree the elements that run script, or that change where the page's URLs lead. */
final class UntrustedTreeRule extends ElementRule {
    private static final Set<String> REFUSED = Set.of("script", "svg-script", "base", "object", "embed");

    @Override
    void check(Subject element) {
        if (REFUSED.contains(element.id())) {
            report(element, "");
        } else if (element.is("meta") && element.has("http-equiv")) {
            report(element, "with 'http-equiv' ");
        } else if (element.is("iframe")
                && (element.lacks("sandbox") || element.hasKeyword("sandbox", "allow-scripts"))) {
            report(element, "without a 'sandbox' that bars scripts ");
        }
    }

    private static void report(Subject element, String circumstance) {
        element.report(
                Codes.UNTRUSTED_VALUE,
                circumstance + "cannot stand in an untrusted tree",
                "Read the tree as trusted if you can vouch for it.");
    }
}
