package dev.jsx4j.html.internal.render;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.List;
import java.util.function.Consumer;

/** Refuses the URLs that rendering would replace. A tree is checked when it arrives, so its sender can be told. */
public final class UnsafeUrlRule implements Rule {
    @Override
    public void check(Node.Tag element, Consumer<Problem> problems) {
        element.attributes().forEach((name, value) -> {
            Attribute attribute = element.definition().attribute(name);
            UrlPolicy policy = attribute == null ? null : UrlPolicy.of(attribute.traits());
            String text = value instanceof List<?> tokens ? AttributeStep.joined(tokens) : value.toString();
            if (policy != null && !policy.allows(text)) {
                problems.accept(new Problem(
                        element.location(name),
                        "unsafe-url",
                        "'" + name + "' of <" + element.name() + "> has a URL whose scheme is not known to be safe",
                        "Use a web address, or read the tree as trusted if you can vouch for it."));
            }
        });
    }
}
