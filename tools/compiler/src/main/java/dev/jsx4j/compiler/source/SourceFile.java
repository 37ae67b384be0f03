package dev.jsx4j.compiler.source;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.internal.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a template, or of a Java file if its name ends in {@code .java}. Reading never throws: a file that cannot
 * be read is empty and has a {@link #problem()}, which the compiler reports among the other files' errors.
 */
public final class SourceFile {
    private final String name;
    private final @Nullable Path path;
    private final String text;
    private final @Nullable Problem problem;
    private final int[] lineStarts;

    private SourceFile(String name, @Nullable Path path, String text, @Nullable Problem problem) {
        this.name = name;
        this.path = path;
        this.text = text;
        this.problem = problem;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || endsLine(text, i - 1))
                .toArray();
    }

    /** Reads a file. A byte-order mark overrides {@code encoding}. Diagnostics name it as {@code path} is spelled. */
    public static SourceFile read(Path path, Charset encoding) {
        try (InputStream in = Files.newInputStream(path)) {
            return read(in, path.toString(), path, encoding);
        } catch (IOException e) {
            return unreadable(path.toString(), path, e);
        }
    }

    /** Reads a stream, such as standard input. Such a source has no file name for its public class to match. */
    public static SourceFile read(InputStream in, String name, Charset encoding) {
        return read(in, name, null, encoding);
    }

    /** Returns a source that is in no file. */
    public static SourceFile of(String name, String text) {
        return inMemory(name, null, text);
    }

    /** Returns unsaved text, which stands in for the file at {@code path}. */
    public static SourceFile of(Path path, String text) {
        return inMemory(path.toString(), path, text);
    }

    /** Returns the name that diagnostics give it. */
    public String name() {
        return name;
    }

    /** Returns the name without its folders. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Returns the name without its folders and its extension. */
    public String baseName() {
        String fileName = fileName();
        return fileName.contains(".") ? fileName.substring(0, fileName.lastIndexOf('.')) : fileName;
    }

    /** Returns its file, if it has one. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Returns the text, with its line ends as they were and no byte-order mark. */
    public String text() {
        return text;
    }

    /** Returns why it could not be read. */
    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    /** Returns whether markup is looked for in it. */
    public boolean isTemplate() {
        return !name.endsWith(".java");
    }

    /** Returns the line of an offset in the text, counted from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, Math.max(offset, 0));
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Returns the line and column of an offset in the text. */
    public Location location(int offset) {
        int line = line(offset);
        return new Location(name, line, Math.max(offset, 0) - lineStarts[line - 1] + 1);
    }

    /** Returns the offset of a line and column, both counted from 1, or of the nearest place that exists. */
    public int offset(int line, int column) {
        int index = Math.min(Math.max(line, 1), lineStarts.length) - 1;
        return lineStarts[index] + Math.min(Math.max(column, 1) - 1, lineEnd(index) - lineStarts[index]);
    }

    @Override
    public String toString() {
        return name;
    }

    private int lineEnd(int index) {
        if (index + 1 == lineStarts.length) {
            return text.length();
        }
        int next = lineStarts[index + 1];
        return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
    }

    private static boolean endsLine(String text, int offset) {
        char c = text.charAt(offset);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
    }

    private static SourceFile inMemory(String name, @Nullable Path path, String text) {
        if (text.length() > Limits.TEMPLATE_BYTES) {
            return refused(name, path, TextFiles.tooLarge(name, Limits.TEMPLATE_BYTES));
        }
        return new SourceFile(name, path, text.startsWith("\uFEFF") ? text.substring(1) : text, null);
    }

    private static SourceFile read(InputStream in, String name, @Nullable Path path, Charset encoding) {
        try {
            return new SourceFile(name, path, TextFiles.read(in, name, encoding, Limits.TEMPLATE_BYTES), null);
        } catch (MarkupException e) {
            return refused(name, path, e);
        } catch (IOException e) {
            return unreadable(name, path, e);
        }
    }

    private static SourceFile refused(String name, @Nullable Path path, MarkupException refusal) {
        return new SourceFile(name, path, "", refusal.problems().get(0));
    }

    private static SourceFile unreadable(String name, @Nullable Path path, IOException failure) {
        String reason = failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
        Problem problem =
                new Problem(new Location(name, 1, 1), CompilerCodes.UNREADABLE, "this cannot be read: " + reason, "");
        return new SourceFile(name, path, "", problem);
    }
}
