package dev.jsx4j.cli;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.internal.Codes;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Turns an exception into a {@link Problem} with a message and advice, so that the user never sees a stack trace. */
final class Failures {
    private static final int MOST_CALLERS = 3;

    private Failures() {}

    /** Returns the problem, located at the innermost template line in the exception's stack trace, if there is one. */
    static Problem describe(Throwable thrown, List<CompiledFile> compiled) {
        Throwable failure = thrown instanceof ExceptionInInitializerError
                ? Objects.requireNonNullElse(thrown.getCause(), thrown)
                : thrown;
        List<Location> lines = templateLines(failure, compiled);
        Location place = lines.isEmpty() ? Location.UNKNOWN : lines.get(0);
        if (failure instanceof OutOfMemoryError) {
            return new Problem(
                    place,
                    Codes.TOO_LARGE,
                    "this needs more memory than Java has",
                    "Split it up, or give Java a larger heap, as with JSX4J_OPTS=-Xmx4g.");
        } else if (failure instanceof StackOverflowError) {
            return new Problem(
                    place,
                    Codes.TOO_DEEP,
                    "this is nested too deep, or calls itself without end",
                    "If it calls itself, give the recursion a case in which it stops.");
        } else if (!lines.isEmpty()) {
            return new Problem(place, "template-exception", "this threw " + withCause(failure), callers(lines));
        } else if (failure instanceof IOException io) {
            return new Problem(place, "io-error", "input or output failed: " + reason(io), "");
        }
        StackTraceElement[] frames = failure.getStackTrace();
        return new Problem(
                place,
                "unexpected-exception",
                withCause(failure) + (frames.length == 0 ? "" : ", in " + frames[0]),
                "If that is not in code from your --classpath, please report it.");
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof FileAlreadyExistsException obstacle) {
            return obstacle.getFile() + " is no folder";
        } else if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason();
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static String withCause(Throwable failure) {
        Throwable cause = failure.getCause();
        String own = failure.toString();
        String text = cause == null || own.contains(cause.toString()) ? own : own + ", caused by " + cause;
        return text.replaceAll("\\R\\s*", " ");
    }

    private static String callers(List<Location> lines) {
        List<String> callers = lines.stream()
                .map(line -> line.file() + ":" + line.line())
                .distinct()
                .skip(1)
                .limit(MOST_CALLERS)
                .toList();
        return callers.isEmpty() ? "" : "Called from " + String.join(", from ", callers) + ".";
    }

    private static List<Location> templateLines(Throwable failure, List<CompiledFile> compiled) {
        List<Location> lines = new ArrayList<>();
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (frame.getLineNumber() > 0) {
                sourceOf(frame.getClassName(), compiled)
                        .ifPresent(source -> lines.add(firstOnLine(source, frame.getLineNumber())));
            }
        }
        return lines;
    }

    private static Optional<SourceFile> sourceOf(String className, List<CompiledFile> compiled) {
        return compiled.stream()
                .filter(file -> file.typeNames().stream()
                        .anyMatch(type -> className.equals(type) || className.startsWith(type + "$")))
                .map(CompiledFile::source)
                .findFirst();
    }

    /** Points at the first character of a line that is not white space, since a stack frame gives no column. */
    private static Location firstOnLine(SourceFile source, int line) {
        String text = source.text().substring(source.offset(line, 1), source.offset(line, Integer.MAX_VALUE));
        return new Location(
                source.name(), line, text.length() - text.stripLeading().length() + 1);
    }
}
