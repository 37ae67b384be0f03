package dev.jsx4j.nativeui.internal.tree;

import java.awt.image.BufferedImage;

/** What came of reading an image. */
public sealed interface Picture {
    record Loaded(BufferedImage image) implements Picture {}

    record Failed(String code, String message, String advice) implements Picture {}
}
