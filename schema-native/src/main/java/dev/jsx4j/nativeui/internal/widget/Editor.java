package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.paint.Palette;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.text.TextStyle;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.plaf.basic.BasicPasswordFieldUI;
import javax.swing.plaf.basic.BasicTextAreaUI;
import javax.swing.plaf.basic.BasicTextFieldUI;
import javax.swing.text.JTextComponent;

/**
 * The Swing text component of a {@code <textInput>}, stripped of the look and feel's decoration.
 *
 * @param outer what the pane holds: the field itself, or the scroll pane around it
 */
record Editor(Kind kind, JTextComponent field, JComponent outer) {
    enum Kind {
        LINE,
        SECRET,
        LINES;

        static Kind of(Attributes style) {
            return style.flag("multiline", false) ? LINES : style.flag("secureTextEntry", false) ? SECRET : LINE;
        }
    }

    static Editor of(Kind kind, InputDocument document) {
        JTextComponent field = switch (kind) {
            case LINE -> line();
            case SECRET -> secret();
            case LINES -> lines();
        };
        document.putProperty("filterNewlines", kind != Kind.LINES);
        field.setDocument(document);
        field.putClientProperty(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return new Editor(kind, bare(field), kind == Kind.LINES ? scrolling(field) : field);
    }

    void restyle(Attributes style) {
        TextStyle letters = TextStyle.DEFAULT.with(style);
        field.setFont(letters.font());
        field.setForeground(letters.color());
        field.setCaretColor(letters.color());
        field.setSelectedTextColor(letters.color());
        field.setSelectionColor(style.color("selectionColor", Palette.SELECTION));
        field.setEditable(style.flag("editable", true) && !style.flag("readOnly", false));
    }

    int lineHeight() {
        return field.getFontMetrics(field.getFont()).getHeight();
    }

    void place(Rectangle bounds, String textAlign, boolean rightToLeft) {
        outer.setBounds(bounds);
        if (outer instanceof JScrollPane scrolling) {
            // Swing validates only what is on a screen.
            scrolling.doLayout();
            scrolling.getViewport().doLayout();
            scrolling.getVerticalScrollBar().doLayout();
        } else if (field instanceof JTextField line) {
            line.setHorizontalAlignment(
                    switch (textAlign) {
                        case "left" -> SwingConstants.LEFT;
                        case "center" -> SwingConstants.CENTER;
                        case "right" -> SwingConstants.RIGHT;
                        default -> rightToLeft ? SwingConstants.RIGHT : SwingConstants.LEFT;
                    });
        }
    }

    private static JTextField line() {
        JTextField field = new JTextField();
        field.setUI(new BasicTextFieldUI());
        return field;
    }

    private static JPasswordField secret() {
        JPasswordField field = new JPasswordField();
        field.setUI(new BasicPasswordFieldUI());
        field.setEchoChar('\u2022');
        return field;
    }

    private static JTextArea lines() {
        JTextArea area = new JTextArea();
        area.setUI(new BasicTextAreaUI());
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        // Tab moves on, as it does everywhere else.
        area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        return area;
    }

    private static JScrollPane scrolling(JTextComponent field) {
        JScrollPane scrolling = new JScrollPane(
                field,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scrolling.setVerticalScrollBar(new ThinScrollBar());
        scrolling.getViewport().setOpaque(false);
        return bare(scrolling);
    }

    private static <C extends JComponent> C bare(C component) {
        component.setOpaque(false);
        component.setBorder(BorderFactory.createEmptyBorder());
        return component;
    }
}
