package dev.jsx4j.nativeui.internal.tree;

import java.awt.image.BufferedImage;

/** The result of reading an image: its pixels, or the reason why there are none. */
public sealed interface Picture {
    record Loaded(BufferedImage image) implements Picture {}

    record Failed(String code, String message, String advice) implements Picture {}
}
