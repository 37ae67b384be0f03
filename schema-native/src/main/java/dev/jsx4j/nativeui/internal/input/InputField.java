package dev.jsx4j.nativeui.internal.input;

import dev.jsx4j.nativeui.internal.font.FontFallback;
import dev.jsx4j.nativeui.internal.paint.Palette;
import dev.jsx4j.nativeui.internal.paint.ThinScrollBar;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.text.TextStyle;
import java.awt.ComponentOrientation;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicPasswordFieldUI;
import javax.swing.plaf.basic.BasicTextAreaUI;
import javax.swing.plaf.basic.BasicTextFieldUI;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;
import javax.swing.text.Position;
import javax.swing.text.StyleConstants;
import org.jspecify.annotations.Nullable;

/**
 * The Swing text component of a {@code <textInput>}, stripped of the look and feel's decoration.
 *
 * @param outer what the pane holds: the field itself, or the scroll pane around it
 */
public record InputField(Kind kind, InputDocument document, JTextComponent field, JComponent outer) {
    /** Swing has a class for each kind of field. */
    public enum Kind {
        LINE,
        SECRET,
        LINES;

        public static Kind of(Attributes style) {
            return style.flag("multiline", false) ? LINES : style.flag("secureTextEntry", false) ? SECRET : LINE;
        }
    }

    public static InputField of(Kind kind, InputDocument document) {
        JTextComponent field = switch (kind) {
            case LINE -> line();
            case SECRET -> secret();
            case LINES -> lines();
        };
        document.putProperty("filterNewlines", kind != Kind.LINES);
        field.setDocument(document);
        field.putClientProperty(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        field.setNavigationFilter(new WholeCharacters(document));
        InputField input = new InputField(kind, document, bare(field), kind == Kind.LINES ? scrolling(field) : field);
        input.bindHistory(document.history::undo, "ctrl Z", "meta Z");
        input.bindHistory(document.history::redo, "ctrl Y", "ctrl shift Z", "meta shift Z");
        return input;
    }

    public void restyle(Attributes style) {
        document.restyle(style);
        TextStyle letters = TextStyle.DEFAULT.with(style);
        field.setFont(letters.font());
        field.setForeground(letters.color());
        field.setCaretColor(letters.color());
        field.setSelectedTextColor(letters.color());
        field.setSelectionColor(style.color("selectionColor", Palette.SELECTION));
        field.setEditable(style.flag("editable", true) && !style.flag("readOnly", false));
    }

    public int lineHeight() {
        return field.getFontMetrics(field.getFont()).getHeight();
    }

    public void place(Rectangle bounds, String textAlign, boolean rightToLeft) {
        setDirection(rightToLeft ? ComponentOrientation.RIGHT_TO_LEFT : ComponentOrientation.LEFT_TO_RIGHT);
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

    /** Draws the characters that the font cannot, in the spaces that the document keeps for them. */
    public void drawSubstitutes(Graphics2D inParent) {
        Graphics2D graphics = (Graphics2D) inParent.create();
        graphics.clip(outer.getBounds());
        Point origin = SwingUtilities.convertPoint(field, 0, 0, outer.getParent());
        graphics.translate(origin.x, origin.y);
        graphics.setColor(field.getForeground());
        for (FontFallback.Undrawable missing : document.undrawable()) {
            Rectangle cell = cellOf(missing.start());
            if (cell != null && graphics.hitClip(cell.x, cell.y, cell.width, cell.height)) {
                missing.substitute().draw(graphics, cell);
            }
        }
        graphics.dispose();
    }

    /** Returns where the wide space at an index is. It lies right of the caret before it, or left in Arabic text. */
    private @Nullable Rectangle cellOf(int index) {
        try {
            Rectangle2D caret = field.getUI().modelToView2D(field, index, Position.Bias.Forward);
            if (caret == null) {
                return null;
            }
            Element runs = document.getBidiRootElement();
            AttributeSet run = runs.getElement(runs.getElementIndex(index)).getAttributes();
            int width = field.getFont().getSize();
            int left = (int) caret.getX() - (StyleConstants.getBidiLevel(run) % 2 == 1 ? width : 0);
            return new Rectangle(left, (int) caret.getY(), width, (int) caret.getHeight());
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void setDirection(ComponentOrientation direction) {
        if (field.getComponentOrientation().isLeftToRight() != direction.isLeftToRight()) {
            // Swing's plain views ignore the direction. This property picks the views for mixed scripts, which heed it.
            document.putProperty("i18n", true);
            outer.applyComponentOrientation(direction);
        }
    }

    private void bindHistory(Function<String, Optional<String>> step, String... keys) {
        for (String key : keys) {
            field.registerKeyboardAction(
                    event -> {
                        if (field.isEditable() && !document.isComposing()) {
                            step.apply(document.text()).ifPresent(text -> document.goTo(text, field::setCaretPosition));
                        }
                    },
                    KeyStroke.getKeyStroke(key),
                    JComponent.WHEN_FOCUSED);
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
