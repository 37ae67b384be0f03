package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads images from files and from the classpath. */
final class Pictures {
    private Pictures() {}

    static Picture read(String src) {
        try (InputStream in = open(src)) {
            return in != null
                    ? decode(src, in)
                    : new Picture.Failed(
                            NativeCodes.IMAGE_NOT_FOUND,
                            subject(src) + " is neither a file nor a classpath resource",
                            "A file's path starts at the working directory, and a resource's at the classpath's root.");
        } catch (IOException | RuntimeException e) {
            // Decoders answer damaged data with all kinds of unchecked exceptions.
            return e.getCause() instanceof OutOfMemoryError
                    ? outOfMemory(src)
                    : new Picture.Failed(
                            NativeCodes.INVALID_IMAGE,
                            subject(src) + " cannot be read",
                            "Check that the file is whole, and that this user may read it.");
        } catch (OutOfMemoryError e) {
            // What failed is the one array for the pixels, so the JVM is sound.
            return outOfMemory(src);
        }
    }

    private static @Nullable InputStream open(String src) throws IOException {
        if (isFile(src)) {
            return Files.newInputStream(Path.of(src));
        }
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Pictures.class.getClassLoader());
        return loader.getResourceAsStream(src.startsWith("/") ? src.substring(1) : src);
    }

    /** A device or a pipe is no file here: reading one may never end. */
    private static boolean isFile(String src) {
        try {
            return Files.isRegularFile(Path.of(src));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static Picture decode(String src, InputStream in) throws IOException {
        try (ImageInputStream data = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(data);
            if (!readers.hasNext()) {
                return new Picture.Failed(
                        NativeCodes.INVALID_IMAGE,
                        subject(src) + " is in no known format",
                        "Use PNG, JPEG, GIF or BMP.");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(data, true, true);
                int width = reader.getWidth(0);
                int height = reader.getHeight(0);
                return (long) width * height <= NativeLimits.PIXELS
                        ? new Picture.Loaded(reader.read(0))
                        : new Picture.Failed(
                                NativeCodes.TOO_LARGE,
                                subject(src) + " has " + width + " by " + height + " pixels",
                                "Scale it down to at most " + NativeLimits.PIXELS + " pixels.");
            } finally {
                reader.dispose();
            }
        }
    }

    private static Picture outOfMemory(String src) {
        return new Picture.Failed(
                NativeCodes.TOO_LARGE, subject(src) + " does not fit in memory", "Scale it down, or raise -Xmx.");
    }

    private static String subject(String src) {
        return "the image " + Json.write(src.length() > 200 ? src.substring(0, 200) + "..." : src);
    }
}
