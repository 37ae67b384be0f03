package dev.jsx4j.html.internal.rules;

import java.util.List;

/** Keeps data out of the attributes that are harmless as a rule, but hold a URL or a script beside certain others. */
final class UnsafeDataRule extends ElementRule {
    private static final String ADVICE =
            "Write it as a literal in a template, or pass Trusted.of(...) if you can vouch for it.";

    @Override
    void check(Subject element) {
        if (element.is("@animation")) {
            String target = element.keyword("attributeName", "");
            if (target != null
                    && (target.contains("href") || Tokens.strip(target).startsWith("on"))) {
                for (String name : List.of("from", "to", "by", "values")) {
                    refuseData(element, name, "while it animates " + Tokens.quote(target));
                }
            }
        } else if (element.id().equals("meta") && element.hasKeyword("http-equiv", "refresh")) {
            refuseData(element, "content", "for a refresh");
        }
    }

    /** A number is no URL. */
    private static void refuseData(Subject element, String name, String circumstance) {
        boolean isText = element.has(name) && !(element.tag().attribute(name) instanceof Number);
        if (isText && !element.tag().isLiteral(name)) {
            element.reportAttribute(name, Codes.UNSAFE_DATA, "does not take text from data " + circumstance, ADVICE);
        }
    }
}
