package dev.jsx4j.nativeui.internal.widget;

import java.util.List;
import java.util.Map;
import javax.accessibility.AccessibleRole;
import org.jspecify.annotations.Nullable;

/** What screen readers are told of a widget. */
final class Speech {
    private static final Map<String, AccessibleRole> ROLES = Map.of(
            "button", AccessibleRole.PUSH_BUTTON,
            "checkbox", AccessibleRole.CHECK_BOX,
            "radio", AccessibleRole.RADIO_BUTTON,
            "switch", AccessibleRole.TOGGLE_BUTTON,
            "link", AccessibleRole.HYPERLINK,
            "tab", AccessibleRole.PAGE_TAB,
            "header", AccessibleRole.HEADER,
            "image", AccessibleRole.ICON,
            "list", AccessibleRole.LIST,
            "alert", AccessibleRole.ALERT);

    private Speech() {}

    static AccessibleRole role(Widget widget, AccessibleRole otherwise) {
        return ROLES.getOrDefault(widget.style.text("accessibilityRole", ""), otherwise);
    }

    static @Nullable String name(Widget widget) {
        String label = widget.style.text("aria-label", widget.style.text("accessibilityLabel", ""));
        return label.isEmpty() ? widget.spokenName() : label;
    }

    static @Nullable String hint(Widget widget) {
        return widget.style.get("accessibilityHint") instanceof String hint ? hint : null;
    }

    /** Returns the words of the nearest sibling text, which label a control that has no words of its own. */
    static @Nullable String textBeside(Widget widget) {
        List<Widget> siblings = widget.parent == null ? List.of() : widget.parent.children.list();
        int index = siblings.indexOf(widget);
        for (int neighbour : new int[] {index - 1, index + 1}) {
            if (neighbour >= 0 && neighbour < siblings.size() && siblings.get(neighbour) instanceof TextWidget text) {
                return text.spec.text();
            }
        }
        return null;
    }
}
