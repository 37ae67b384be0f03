package dev.jsx4j.nativeui.internal.paint;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollBar;
import javax.swing.plaf.basic.BasicScrollBarUI;

/** A scroll bar that is only a thumb, so that it can lie over the content. */
public final class ThinScrollBar extends JScrollBar {
    public static final int THICKNESS = 10;

    private static final int LINE = 24;

    public ThinScrollBar() {
        setOpaque(false);
        setUnitIncrement(LINE);
        setRequestFocusEnabled(false);
    }

    @Override
    public void updateUI() {
        setUI(new Thumb());
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(THICKNESS, THICKNESS);
    }

    private static final class Thumb extends BasicScrollBarUI {
        @Override
        protected JButton createDecreaseButton(int orientation) {
            return noButton();
        }

        @Override
        protected JButton createIncreaseButton(int orientation) {
            return noButton();
        }

        @Override
        protected Dimension getMinimumThumbSize() {
            return new Dimension(LINE, LINE);
        }

        @Override
        protected void paintTrack(Graphics graphics, JComponent bar, Rectangle track) {}

        @Override
        protected void paintThumb(Graphics target, JComponent bar, Rectangle thumb) {
            Graphics2D graphics = (Graphics2D) target.create();
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setColor(
                    bar.isFocusOwner()
                            ? Palette.ACCENT
                            : Palette.faded(Palette.MUTED, isThumbRollover() ? 0.8f : 0.4f));
            graphics.fillRoundRect(
                    thumb.x + 2, thumb.y + 2, thumb.width - 4, thumb.height - 4, THICKNESS - 4, THICKNESS - 4);
            graphics.dispose();
        }

        private static JButton noButton() {
            JButton button = new JButton();
            button.setPreferredSize(new Dimension());
            button.setFocusable(false);
            return button;
        }
    }
}
