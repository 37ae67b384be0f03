package dev.jsx4j.slack.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.text.WebAddresses;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The rules that relate values and elements to each other, and have nothing to do with how they are written. */
public final class SlackRules {
    private static final int MAX_FRAMES = 2;
    private static final int MAX_CATEGORIES = 20;
    private static final String RESPONSE_URL = "response_url_enabled";

    private SlackRules() {}

    public static List<Rule> all() {
        return List.of(
                SlackRules::checkRange, SlackRules::checkResponseUrl, SlackRules::checkFrames, SlackRules::checkSeries);
    }

    /**
     * Returns the rule that refuses an unsafe link in an untrusted JSON tree. A template shows the label alone for such a
     * link, but the author of a tree can be told.
     */
    public static Rule safeUrls(Forms forms) {
        return (element, problems) -> element.attributes().forEach((name, value) -> {
            Node.Tag parent = element.parent() instanceof Node.Tag tag ? tag : element;
            Kind kind = forms.of(element.definition())
                    .fieldOf(name, forms.of(parent.definition()))
                    .kind();
            if (kind == Kind.LINK && value instanceof String url && !WebAddresses.isWebOrMail(url)) {
                problems.accept(new Problem(
                        element.location(name),
                        SlackCodes.UNTRUSTED_VALUE,
                        "'" + name + "' of <" + element.name()
                                + "> is not a web or mail address, so a tree cannot hold it",
                        "Read the tree as trusted if you can vouch for it."));
            }
        });
    }

    private static void checkRange(Node.Tag element, Consumer<Problem> problems) {
        if (element.definition().traits().get("range") instanceof List<?> names) {
            String least = String.valueOf(names.get(0));
            String most = String.valueOf(names.get(1));
            BigDecimal min = SlackFormats.decimal(element.attribute(least));
            BigDecimal max = SlackFormats.decimal(element.attribute(most));
            if (min != null && max != null && min.compareTo(max) > 0) {
                String message = "'" + least + "' of <" + element.name() + "> is " + min + ", which is more than its '"
                        + most + "' of " + max;
                problems.accept(new Problem(element.location(least), SlackCodes.CONFLICTING_FIELDS, message, ""));
            }
        }
    }

    private static void checkResponseUrl(Node.Tag element, Consumer<Problem> problems) {
        if (element.definition().attribute(RESPONSE_URL) != null
                && Boolean.TRUE.equals(element.attribute(RESPONSE_URL))
                && element.parent() instanceof Node.Tag parent
                && !parent.definition().is("input")) {
            problems.accept(new Problem(
                    element.location(RESPONSE_URL),
                    SlackCodes.INVALID_VALUE,
                    "<" + element.name() + "> cannot have '" + RESPONSE_URL + "' in <" + parent.name() + ">",
                    "Put it in an <input>."));
        }
    }

    private static void checkFrames(Node.Tag element, Consumer<Problem> problems) {
        if (element.definition().is("@frame")) {
            int depth = 0;
            for (Node node = element; node instanceof Node.Tag tag; node = tag.parent()) {
                depth += tag.definition().is("@frame") ? 1 : 0;
            }
            if (depth == MAX_FRAMES + 1) {
                String message = "<" + element.name() + "> makes layouts and containers " + depth
                        + " deep, but Slack takes at most " + MAX_FRAMES;
                problems.accept(new Problem(element.location(), SlackCodes.PAYLOAD_LIMIT, message, ""));
            }
        }
    }

    private static void checkSeries(Node.Tag chart, Consumer<Problem> problems) {
        if (!chart.definition().is("@plot")) {
            return;
        }
        // More axes or categories than Slack takes are refused by other checks, and would make this one quadratic.
        List<Node.Tag> axes = children(chart, "axis_config");
        if (axes.size() == 1
                && axes.get(0).attribute("categories") instanceof List<?> categories
                && categories.size() <= MAX_CATEGORIES) {
            children(chart, "series").forEach(series -> checkPoints(series, categories, problems));
        }
    }

    private static void checkPoints(Node.Tag series, List<?> categories, Consumer<Problem> problems) {
        List<Object> labels = new ArrayList<>();
        for (Node.Tag point : children(series, "point")) {
            Object label = point.attribute("label");
            labels.add(label == null ? Node.Unknown.VALUE : label);
        }
        boolean isKnown =
                !labels.contains(Node.Unknown.VALUE) && !series.children().contains(Node.Unknown.VALUE);
        if (isKnown && !labels.isEmpty() && (labels.size() != categories.size() || !labels.containsAll(categories))) {
            problems.accept(new Problem(
                    series.location(),
                    SlackCodes.CONFLICTING_FIELDS,
                    "<series> has points for " + labels + ", but the categories are " + categories,
                    "Give it one point for each category."));
        }
    }

    private static List<Node.Tag> children(Node.Tag parent, String id) {
        List<Node.Tag> found = new ArrayList<>();
        for (Node child : parent.children()) {
            if (child instanceof Node.Tag tag && tag.definition().is(id)) {
                found.add(tag);
            }
        }
        return found;
    }
}
