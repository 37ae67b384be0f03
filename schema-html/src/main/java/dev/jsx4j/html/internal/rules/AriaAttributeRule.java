package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.spi.Attribute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which ARIA attributes an element may have, by its role. It judges by names where it can, to spare renders. */
final class AriaAttributeRule {
    private AriaAttributeRule() {}

    static void check(InspectedTag element, String name) {
        Attribute attribute = element.tag().definition().attribute(name);
        // An unknown name has been reported, and one that only a pattern matches is the element's own business.
        Aria.Host host = attribute != null && attribute.name().equals(name) ? Aria.host(element) : null;
        if (host != null) {
            check(element, host, name);
        }
    }

    private static void check(InspectedTag element, Aria.Host host, String name) {
        List<String> only = host.only();
        String twin = nativeTwinOf(name);
        if (host.refuses().contains(name) || (only != null && !only.contains(name))) {
            element.refuse(name, "has no effect on this element", "");
        } else if (twin != null && element.mentions(twin) && element.has(name) && element.has(twin)) {
            element.refuse(
                    name, "cannot stand beside '" + twin + "'", "That attribute already tells assistive technology.");
        } else if (!Aria.isGlobal(name) || isName(name)) {
            checkRole(element, host, name);
        }
    }

    private static void checkRole(InspectedTag element, Aria.Host host, String name) {
        String explicit = Aria.explicitRole(element);
        if (explicit == null) {
            return;
        }
        String roleName = explicit.isEmpty() ? host.role() : explicit;
        Aria.Role role = Aria.role(roleName);
        if (role == null && !explicit.isEmpty()) {
            return;
        }
        String circumstance = explicit.isEmpty() ? "without a role that takes it" : "with role=\"" + explicit + "\"";
        if (isName(name)) {
            if (explicit.isEmpty() ? host.nameless() : role != null && role.nameless()) {
                element.refuse(
                        name,
                        "is not allowed " + circumstance,
                        "Give it a role that can have a name, or use visible text.");
            }
        } else if (!host.takes().contains(name)
                && (role == null || !role.takes().contains(name))) {
            element.refuse(name, "is not allowed " + circumstance, "");
        }
    }

    private static boolean isName(String name) {
        return name.equals("aria-label") || name.equals("aria-labelledby") || name.equals("aria-braillelabel");
    }

    private static @Nullable String nativeTwinOf(String name) {
        return switch (name) {
            case "aria-expanded" -> "popovertarget";
            case "aria-placeholder" -> "placeholder";
            case "aria-valuemax" -> "max";
            case "aria-valuemin" -> "min";
            default -> null;
        };
    }
}
