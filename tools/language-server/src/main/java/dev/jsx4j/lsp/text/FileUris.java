package dev.jsx4j.lsp.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the URIs of editors, which differ in what they escape. */
public final class FileUris {
    private static final Pattern UNESCAPED = Pattern.compile("[^\\w/:.~%-]+|%(?!\\p{XDigit}{2})");

    private FileUris() {}

    /** Returns the file behind a URI, or {@code null} if it names none that this system can have. */
    public static @Nullable Path pathOf(String uri) {
        if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
            return null;
        }
        String escaped = UNESCAPED
                .matcher(uri.replaceFirst("^[^/]*//localhost/", "file:///"))
                .replaceAll(run ->
                        HexFormat.of().withPrefix("%").formatHex(run.group().getBytes(UTF_8)));
        try {
            Path path = Path.of(URI.create(escaped)).normalize();
            return path.getParent() == null ? null : path;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
