package dev.jsx4j.html.internal.safety;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.List;
import java.util.function.Consumer;

/**
 * Refuses the dangers that the schema files cannot state: a name that cannot be written, data that is script by its
 * text, and data that a neighbouring attribute turns into a URL.
 */
public final class UnsafeDataRule implements Rule {
    private static final String VOUCH =
            "Write it as a literal in a template, or pass Trusted.of(...) if you can vouch for it.";

    /** Returns whether a problem stops a lenient renderer too. It is the template's fault, and no harmless data's. */
    public static boolean stopsEveryRenderer(Problem problem) {
        return problem.code().equals(HtmlCodes.UNSAFE_DATA) || problem.code().equals(HtmlCodes.UNSAFE_NAME);
    }

    @Override
    public void check(Node.Tag tag, Consumer<Problem> problems) {
        InspectedTag element = new InspectedTag(tag, problems);
        if (!SafeNames.isSafeTag(tag.name(), tag.definition())) {
            problems.accept(unsafeName(tag.location(), tag.name()));
        }
        for (String name : element.names()) {
            Attribute definition = tag.definition().attribute(name);
            boolean isAdmitted =
                    definition != null || !tag.definition().isDefined() || element.allows(HtmlCodes.UNKNOWN_ATTRIBUTE);
            if (isAdmitted && !SafeNames.isOneName(name)) {
                problems.accept(unsafeName(tag.location(name), name));
            } else if (definition != null && definition.traits().containsKey("scriptIf")) {
                refuseScript(element, name, AttributePolicy.of(definition));
            }
        }
        refuseIndirectUrls(element);
    }

    private static Problem unsafeName(Location location, String name) {
        return new Problem(
                location,
                HtmlCodes.UNSAFE_NAME,
                "HTML cannot have the name " + Tokens.quote(name),
                "Correct it, or narrow the extension's pattern or the jsx4j:allow that admits it.");
    }

    private static void refuseScript(InspectedTag element, String name, AttributePolicy policy) {
        String data = element.tag().isLiteral(name) ? null : element.text(name);
        if (data != null && policy.takesData() && policy.leavesOut(data)) {
            element.reportAttribute(
                    name,
                    HtmlCodes.UNTRUSTED_VALUE,
                    "does not take " + Tokens.quote(data) + " from data, since that could run as script",
                    VOUCH);
        }
    }

    /** Finds the data in {@code <set attributeName="href" to={url}>}, and in the content of a refresh. */
    private static void refuseIndirectUrls(InspectedTag element) {
        if (element.is("@animation")) {
            String target = element.keyword("attributeName", "");
            if (target != null
                    && (target.contains("href") || Tokens.strip(target).startsWith("on"))) {
                for (String name : List.of("from", "to", "by", "values")) {
                    refuseText(element, name, "while it animates " + Tokens.quote(target));
                }
            }
        } else if (element.id().equals("meta") && element.hasKeyword("http-equiv", "refresh")) {
            refuseText(element, "content", "for a refresh");
        }
    }

    /** A number is no URL, so data may give one. */
    private static void refuseText(InspectedTag element, String name, String circumstance) {
        boolean isText = element.has(name) && !(element.tag().attribute(name) instanceof Number);
        if (isText && !element.tag().isLiteral(name)) {
            element.reportAttribute(name, HtmlCodes.UNSAFE_DATA, "does not take text from data " + circumstance, VOUCH);
        }
    }
}
