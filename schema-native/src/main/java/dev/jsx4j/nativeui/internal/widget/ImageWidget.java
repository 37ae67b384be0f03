package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import dev.jsx4j.nativeui.internal.paint.ImagePainter;
import dev.jsx4j.nativeui.internal.paint.Outline;
import dev.jsx4j.nativeui.internal.tree.Picture;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Graphics2D;
import java.util.Objects;
import javax.accessibility.AccessibleRole;
import org.jspecify.annotations.Nullable;

/** An {@code <image>}. */
final class ImageWidget extends Widget {
    private @Nullable Picture picture;
    private @Nullable ImagePainter painter;

    ImageWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        node.measureWith(this::measure);
    }

    @Override
    void restyled() {
        if (!Objects.equals(picture, spec.picture())) {
            picture = spec.picture();
            if (picture instanceof Picture.Failed failed) {
                fireLater("onError", failed.message());
            } else {
                fireLater("onLoad", null);
            }
        }
        painter = picture instanceof Picture.Loaded loaded ? new ImagePainter(loaded.image(), style) : null;
        node.remeasure();
    }

    @Override
    void draw(Graphics2D graphics) {
        if (painter != null) {
            painter.draw(
                    graphics,
                    box.content(),
                    Outline.of(box, style).inside(box.border()).shape());
        }
    }

    @Override
    AccessibleRole role() {
        return AccessibleRole.ICON;
    }

    @Override
    String spokenName() {
        return style.text("alt", "");
    }

    /** A side that is not given follows from the other. With neither, a picture shrinks to fit but does not grow. */
    private Size measure(float maxWidth, float maxHeight) {
        if (!(picture instanceof Picture.Loaded loaded)) {
            return new Size(0, 0);
        }
        int width = loaded.image().getWidth();
        int height = loaded.image().getHeight();
        float scale = isGiven("width", maxWidth)
                ? maxWidth / width
                : isGiven("height", maxHeight) ? maxHeight / height : Math.min(1, maxWidth / width);
        return new Size(Math.min(NativeLimits.EXTENT, width * scale), Math.min(NativeLimits.EXTENT, height * scale));
    }

    private boolean isGiven(String side, float room) {
        return style.has(side) && !style.is(side, "auto") && Float.isFinite(room);
    }
}
