package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.internal.io.TextFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file, or standard input. Where the name does not say whether it is a template or JSON, its first character does. */
final class InputFile {
    private static final int SNIFFED_BYTES = 4096;
    /** Matches bytes that start with a bracket, after any byte-order mark, white space and zero bytes of UTF-16. */
    private static final Pattern JSON_START = Pattern.compile("[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+[{\\[]");

    private final String name;
    private final Path path;
    /** Standard input, or a file that {@link #isJson} has opened. It is kept open because a pipe cannot be read twice. */
    private @Nullable InputStream stream;

    private InputFile(String name, Path path, @Nullable InputStream stream) {
        this.name = name;
        this.path = path;
        this.stream = stream;
    }

    /** Returns the input that an argument names. */
    static InputFile of(Path argument, Terminal terminal) {
        if (isDash(argument)) {
            return new InputFile("<stdin>", argument, new BufferedInputStream(terminal.in()));
        } else if (Files.isDirectory(argument)) {
            throw new WrongCall(argument + " is a folder. Name a file.");
        } else if (Files.notExists(argument)) {
            throw new WrongCall("there is no file " + argument + ".");
        }
        return file(argument);
    }

    static InputFile file(Path path) {
        return new InputFile(path.toString(), path, null);
    }

    static boolean isDash(@Nullable Path argument) {
        return argument != null && argument.toString().equals("-");
    }

    static boolean hasExtension(Path path, String extension) {
        return extensionOf(path).equals(extension);
    }

    /** Returns {@code "json"} for {@code Page.JSON}, and an empty string for a name with no dot. */
    static String extensionOf(Path path) {
        String fileName = String.valueOf(path.getFileName());
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    String name() {
        return name;
    }

    boolean isJson() {
        if (hasExtension(path, "json") || hasExtension(path, "jvx") || hasExtension(path, "java")) {
            return hasExtension(path, "json");
        }
        try {
            if (stream == null) {
                stream = new BufferedInputStream(Files.newInputStream(path));
            }
            stream.mark(SNIFFED_BYTES);
            String start = new String(stream.readNBytes(SNIFFED_BYTES), ISO_8859_1);
            stream.reset();
            return JSON_START.matcher(start).lookingAt();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Reads the file as JSON, and hands the text to the report so that an error can quote its line. */
    String readJson(CommandReport report) {
        try (InputStream in = takeStream()) {
            String json = TextFiles.read(in, name, UTF_8, Limits.JSON_BYTES);
            report.hasRead(name, json);
            return json;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    byte[] readBytes(int limit) {
        try (InputStream in = takeStream()) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw TextFiles.tooLarge(name, limit);
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    SourceFile readSource(Charset encoding) {
        if (stream == null) {
            return SourceFile.read(path, encoding);
        }
        try (InputStream in = takeStream()) {
            return SourceFile.read(in, name, encoding);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private InputStream takeStream() throws IOException {
        InputStream taken = stream == null ? Files.newInputStream(path) : stream;
        stream = null;
        return taken;
    }

    private MarkupException unreadable(IOException failure) {
        return new MarkupException(new Problem(
                new Location(name, 1, 1),
                CompilerCodes.UNREADABLE,
                "this cannot be read: " + Failures.reason(failure),
                ""));
    }
}
