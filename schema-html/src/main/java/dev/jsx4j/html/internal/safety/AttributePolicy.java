package dev.jsx4j.html.internal.safety;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Plan;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What may be written as one attribute's value.
 *
 * @param takesLiterals false only for an attribute that is left out whatever its value
 * @param takesData false for an event handler, and for an unknown attribute, since nobody knows what reads that
 * @param urls which URLs it takes from data, or {@code null} if it holds no URL
 * @param script finds what makes a value script, such as the filter in htmx's {@code click[ctrlKey]}; or {@code null}
 */
public record AttributePolicy(
        boolean takesLiterals,
        boolean takesData,
        @Nullable UrlPolicy urls,
        @Nullable Pattern script) {
    public static final AttributePolicy LEFT_OUT = new AttributePolicy(false, false, null, null);
    private static final AttributePolicy LITERALS_ONLY = new AttributePolicy(true, false, null, null);

    /** The compiled {@code scriptIf} traits. Only schema files add to it, so data cannot make it grow. */
    private static final Map<String, Pattern> SCRIPT_PATTERNS = new ConcurrentHashMap<>();

    /** Returns the policy for an attribute of a tag that is being written. */
    public static AttributePolicy of(Plan.Tag tag, Plan.Binding binding) {
        Attribute definition = binding.definition();
        if (!SafeNames.isOneName(binding.name())) {
            return LEFT_OUT;
        } else if (definition != null) {
            return of(definition);
        }
        boolean isAllowed = !tag.definition().isDefined() || tag.allows(HtmlCodes.UNKNOWN_ATTRIBUTE);
        return isAllowed ? LITERALS_ONLY : LEFT_OUT;
    }

    static AttributePolicy of(Attribute definition) {
        Map<String, Object> traits = definition.traits();
        Pattern script = traits.get("scriptIf") instanceof String regex
                ? SCRIPT_PATTERNS.computeIfAbsent(regex, Pattern::compile)
                : null;
        return new AttributePolicy(true, !definition.trustedOnly(), UrlPolicy.of(traits), script);
    }

    /** Returns whether every renderer writes this text from data unchanged, but for escaping. Nearly all text is so. */
    public boolean keeps(String data) {
        return !leavesOut(data) && !replaces(data, Set.of());
    }

    /** Returns whether the attribute is left out if data gives it this text. */
    public boolean leavesOut(String data) {
        return !takesData || (script != null && script.matcher(data).find());
    }

    /** Returns whether {@link UrlPolicy#INERT} is written in place of this text from data. */
    public boolean replaces(String data, Set<String> moreSchemes) {
        return urls != null && !urls.allows(data, moreSchemes);
    }
}
