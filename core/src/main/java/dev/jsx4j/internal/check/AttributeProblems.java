package dev.jsx4j.internal.check;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.json.JsonWriter;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.internal.value.ValueSummary;
import java.util.List;
import java.util.Optional;

/** The words for what is wrong with an attribute. */
public final class AttributeProblems {
    public static final String TRUST_ADVICE =
            "Write it as a literal in a template, or pass Trusted.of(...) if you can vouch for it.";

    /** A longer list of names is no help as advice. */
    private static final int FEW = 12;

    private AttributeProblems() {}

    /** Refuses data in an attribute that takes only literals. */
    public static Problem untrusted(String tag, String name, Location location) {
        return new Problem(location, Codes.UNTRUSTED_VALUE, subject(tag, name) + " does not take data", TRUST_ADVICE);
    }

    static Problem unknownFromData(String tag, PlanBinding binding) {
        return new Problem(
                binding.location(),
                Codes.UNTRUSTED_VALUE,
                subject(tag, binding.name()) + " is unknown, so it takes only a literal",
                "Nothing says what reads this attribute, so data in it could become code. Declare it in an extension"
                        + " to give it data.");
    }

    static Problem allowanceFromData(Location location) {
        return new Problem(
                location,
                Codes.UNTRUSTED_VALUE,
                Shape.ALLOW + " takes only a literal",
                "Write the codes in quotes in a template. A JSON tree can have them only if it is read as trusted.");
    }

    static Problem missing(String tag, String name, Location location) {
        return new Problem(location, Codes.MISSING_ATTRIBUTE, "<" + tag + "> needs the attribute '" + name + "'", "");
    }

    static Problem leftOut(String tag, String name, Location location) {
        return new Problem(location, Codes.MISSING_ATTRIBUTE, subject(tag, name) + " is required, but is null", "");
    }

    static Problem repeated(String tag, String name, Location location) {
        return new Problem(location, Codes.DUPLICATE_ATTRIBUTE, "<" + tag + "> has '" + name + "' twice", "Keep one.");
    }

    static Problem invalid(
            String tag, String name, AttributeModel attribute, Object value, String expected, Location location) {
        String shown = value instanceof Number || JsonWriter.canWrite(value)
                ? Wording.quote(value)
                : value instanceof Element<?>
                        ? "markup"
                        : "a " + value.getClass().getName();
        return new Problem(
                location,
                Codes.INVALID_VALUE,
                subject(tag, name) + " must be " + expected + ", but is " + shown,
                value instanceof String text ? adviceOnText(name, attribute.summary(), text) : "");
    }

    static Problem unknown(SchemaModel schema, String tag, ElementModel element, String name, Location location) {
        String shown = Wording.quote(name);
        String message = "<" + tag + "> has no attribute '" + shown.substring(1, shown.length() - 1) + "'";
        return new Problem(location, Codes.UNKNOWN_ATTRIBUTE, message, adviceOnName(schema, element, name));
    }

    private static String subject(String tag, String name) {
        return "'" + name + "' of <" + tag + ">";
    }

    private static String adviceOnText(String name, ValueSummary summary, String text) {
        boolean wantsUnquoted = text.matches("true|false")
                ? summary.kinds().contains(ValueSummary.Kind.BOOLEAN)
                : text.matches("-?[0-9]{1,9}(\\.[0-9]{1,9})?")
                        && summary.kinds().contains(ValueSummary.Kind.INTEGER)
                        && !summary.kinds().contains(ValueSummary.Kind.STRING);
        if (wantsUnquoted) {
            return "Write " + name + "={" + text + "}.";
        }
        List<String> options = summary.options().stream().map(String::valueOf).toList();
        return Suggestions.closest(text, options).map(Suggestions::didYouMean).orElse("");
    }

    private static String adviceOnName(SchemaModel schema, ElementModel element, String name) {
        List<String> names =
                element.attributeModels().stream().map(AttributeModel::name).toList();
        return Optional.ofNullable(element.adviceOnAttribute(name))
                .or(() -> Suggestions.closest(name, names).map(Suggestions::didYouMean))
                .orElseGet(() -> adviceFromSchema(schema, name, names));
    }

    private static boolean hasByName(ElementModel element, String name) {
        AttributeModel attribute = element.attribute(name);
        return attribute != null && !attribute.isFamily();
    }

    private static String adviceFromSchema(SchemaModel schema, String name, List<String> names) {
        List<String> owners = schema.elements().stream()
                .filter(other -> hasByName(other, name))
                .map(ElementModel::toString)
                .distinct()
                .toList();
        if (!owners.isEmpty() && owners.size() <= 2 * FEW) {
            return "It belongs on " + Wording.anyOf(owners) + ".";
        } else if (names.isEmpty()) {
            return "It takes no attributes.";
        }
        return names.size() <= FEW ? "It takes " + String.join(", ", names) + "." : "";
    }
}
