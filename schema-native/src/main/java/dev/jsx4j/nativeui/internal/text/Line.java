package dev.jsx4j.nativeui.internal.text;

import java.awt.font.TextLayout;

/**
 * One line of a paragraph.
 *
 * @param wrapped whether it ends for lack of room, so that white space at its end does not count
 */
record Line(Extent extent, TextLayout layout, boolean wrapped) {
    float width() {
        return wrapped || (extent.start() == extent.end() && !extent.hasEllipsis())
                ? layout.getVisibleAdvance()
                : layout.getAdvance();
    }

    float height() {
        return layout.getAscent() + layout.getDescent() + layout.getLeading();
    }
}
