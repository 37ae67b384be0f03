package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.input.InputDocument;
import dev.jsx4j.nativeui.internal.input.InputField;
import dev.jsx4j.nativeui.internal.paint.Decoration;
import dev.jsx4j.nativeui.internal.paint.Outline;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.text.Paragraph;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.tree.SpecContent;
import dev.jsx4j.nativeui.internal.yoga.Measurer;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.Map;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.text.PlainDocument;
import org.jspecify.annotations.Nullable;

/** A {@code <textInput>}. */
final class InputWidget extends Widget implements Measurer, FocusListener {
    private static final int NATURAL_WIDTH = 160;
    private static final int NATURAL_LINES = 3;
    private static final Map<String, Object> LOOK =
            Map.of("padding", 7, "borderWidth", 1, "borderColor", "#cbd5e1", "borderRadius", 6);

    private final InputDocument document = new InputDocument(this::changed);
    private InputField editor;

    InputWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        editor = install(InputField.Kind.of(spec.attributes()));
        node.measureWith(this);
        pane.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                editor.field().requestFocusInWindow();
            }
        });
    }

    @Override
    Attributes withDefaults(Attributes attributes) {
        return attributes.withDefaults(LOOK);
    }

    @Override
    void restyled() {
        if (editor.kind() != InputField.Kind.of(style)) {
            replaceEditor();
        }
        editor.restyle(style);
        node.remeasure();
        if (isNew()) {
            document.show(style.text("defaultValue", ""));
            if (style.flag("autoFocus", false)) {
                stage.focusSoon(this::control);
            }
        }
    }

    @Override
    void updated(boolean changed) {
        if (!spec.content().isEmpty() && spec.content().get(0) instanceof SpecContent.TextRun words) {
            document.setValue(words.text());
        } else {
            document.setValue(style.has("value") ? style.text("value", "") : null);
        }
        if (changed) {
            pane.repaint();
        }
        AccessibleContext speech = editor.field().getAccessibleContext();
        speech.setAccessibleName(Speech.name(this));
        speech.setAccessibleDescription(Speech.hint(this));
    }

    @Override
    public Size measure(float maxWidth, float maxHeight) {
        float lines = editor.kind() == InputField.Kind.LINES ? style.number("numberOfLines", NATURAL_LINES) : 1;
        return new Size(Math.min(maxWidth, NATURAL_WIDTH), lines * editor.lineHeight());
    }

    @Override
    public float baseline() {
        return editor.field().getFontMetrics(editor.field().getFont()).getAscent();
    }

    @Override
    void arrange() {
        editor.place(inPane(box.content()), style.text("textAlign", "auto"), box.rightToLeft());
    }

    @Override
    void draw(Graphics2D graphics) {
        if (editor.field().isFocusOwner() && box.border().widest() > 0) {
            Decoration.drawFocusRing(graphics, Outline.of(box, style));
        }
        if (document.getLength() == 0 && style.has("placeholder")) {
            Map<String, Object> hint = new HashMap<>(style.values());
            hint.put("color", style.text("placeholderTextColor", "#6b7280"));
            Rectangle area = box.content();
            graphics.clip(area);
            if (editor.kind() != InputField.Kind.LINES) {
                hint.put("numberOfLines", 1);
                area.y += (area.height - editor.lineHeight()) / 2;
            }
            Paragraph.of(style.text("placeholder", ""), new Attributes(hint))
                    .set(area, box.rightToLeft())
                    .draw(graphics);
        }
    }

    @Override
    void drawOnTop(Graphics2D inPane) {
        editor.drawSubstitutes(inPane);
    }

    @Override
    void disposing() {
        document.setValue(null);
    }

    @Override
    JComponent control() {
        return editor.field();
    }

    @Override
    @Nullable
    String spokenName() {
        return style.has("placeholder") ? style.text("placeholder", "") : Speech.textBeside(this);
    }

    @Override
    public void focusGained(FocusEvent event) {
        TabOrder.reveal(this, event);
        pane.repaint();
        fire("onFocus");
    }

    @Override
    public void focusLost(FocusEvent event) {
        pane.repaint();
        fire("onBlur");
    }

    private void changed(String text) {
        pane.repaint();
        fire("onChangeText", text);
    }

    private InputField install(InputField.Kind kind) {
        InputField made = InputField.of(kind, document);
        made.field().addFocusListener(this);
        if (made.field() instanceof JTextField line) {
            line.addActionListener(event -> fire("onSubmitEditing", document.text()));
        }
        pane.add(made.outer());
        return made;
    }

    /** Swing has a class for each kind of field, so showing a password means another component on the same text. */
    private void replaceEditor() {
        InputField old = editor;
        editor = install(InputField.Kind.of(style));
        editor.field().setCaretPosition(old.field().getCaretPosition());
        if (old.field().isFocusOwner()) {
            editor.field().requestFocusInWindow();
        }
        old.field().setNavigationFilter(null);
        old.field().setDocument(new PlainDocument());
        pane.remove(old.outer());
    }
}
