package dev.jsx4j.nativeui.internal.widget;

import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** Key bindings. */
final class Keys {
    private Keys() {}

    /** Runs an action on a key, named as {@link KeyStroke} names it, while the focus is on or in a component. */
    static void bind(JComponent component, String key, Runnable action) {
        component.registerKeyboardAction(
                event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    }
}
