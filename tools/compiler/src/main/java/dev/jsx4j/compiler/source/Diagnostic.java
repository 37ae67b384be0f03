package dev.jsx4j.compiler.source;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import java.util.Locale;

/**
 * A problem with its weight and the source that it points at.
 *
 * @param length how many characters are at fault, from the problem's column; they end on the same line
 * @param excerpt the source line and a line of carets, or empty if the source is not known
 */
public record Diagnostic(Severity severity, Problem problem, int length, String excerpt) {
    /** A longer line is shown only around the fault. */
    private static final int SHOWN_AROUND = 100;

    /** Whether a diagnostic stops the build. */
    public enum Severity {
        ERROR,
        WARNING;

        /** Returns {@code error} or {@code warning}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns a diagnostic with no excerpt. */
    public static Diagnostic of(Severity severity, Problem problem) {
        return new Diagnostic(severity, problem, 1, "");
    }

    /** Returns a diagnostic that underlines the name or the character at the problem's place in any text file. */
    public static Diagnostic of(Severity severity, Problem problem, SourceFile source) {
        String text = source.text();
        int start = source.offset(problem.location().line(), problem.location().column());
        int end = start;
        while (end < text.length()
                && (Character.isLetterOrDigit(text.charAt(end)) || "_-:@.$".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return of(severity, problem, source, end - start);
    }

    /** Returns a diagnostic that underlines so many characters, or the rest of the line if that is shorter. */
    public static Diagnostic of(Severity severity, Problem problem, SourceFile source, int length) {
        Location location = problem.location();
        if (location.line() == 0 || source.text().isEmpty()) {
            return of(severity, problem);
        }
        int start = source.offset(location.line(), location.column());
        int lineStart = source.offset(location.line(), 1);
        int lineEnd = source.offset(location.line(), Integer.MAX_VALUE);
        int onLine = Math.max(1, Math.min(length, lineEnd - start));
        return new Diagnostic(severity, problem, onLine, excerpt(source.text(), lineStart, start, onLine, lineEnd));
    }

    /** Returns whether it stops the build. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Returns the same diagnostic as one that stops the build. */
    public Diagnostic asError() {
        return new Diagnostic(Severity.ERROR, problem, length, excerpt);
    }

    /** Returns whether javac found it, in which case code that has yet to be generated may cure it. */
    public boolean isFromJavac() {
        return problem.code().startsWith("java-");
    }

    /** Returns the message followed by the advice, for formats that have one field for both. */
    public String messageWithAdvice() {
        return problem.advice().isEmpty() ? problem.message() : problem.message() + ". " + problem.advice();
    }

    /** Returns it in javac's form: place, message and code, then the source line, carets and advice. */
    @Override
    public String toString() {
        String place = problem.location().file().isEmpty() ? "" : problem.location() + ": ";
        return place + severity + ": " + problem.message() + " [" + problem.code() + "]"
                + (excerpt.isEmpty() ? "" : "\n" + excerpt)
                + (problem.advice().isEmpty() ? "" : "\n  " + problem.advice().replace("\n", "\n  "));
    }

    private static String excerpt(String text, int lineStart, int start, int length, int lineEnd) {
        int from = Math.max(lineStart, start - SHOWN_AROUND);
        int to = Math.min(lineEnd, start + SHOWN_AROUND);
        String before = (from > lineStart ? "..." : "") + text.substring(from, start);
        String line = before + text.substring(start, to) + (to < lineEnd ? "..." : "");
        // Tabs are kept, so that the carets line up however wide a tab is shown.
        return line.replaceAll("[\\p{Cc}&&[^\t]]", "?") + "\n" + before.replaceAll("[^\t]", " ")
                + "^".repeat(Math.min(length, SHOWN_AROUND));
    }
}
