package dev.jsx4j.lsp.text;

import dev.jsx4j.Problem;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import java.nio.file.Path;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * One version of an open text. The protocol and the compiler both count UTF-16 units and end lines at LF, CRLF and CR,
 * but one counts from 0 and the other from 1.
 *
 * @param uri as the editor spells it
 * @param hasByteOrderMark whether the editor's first line has one character more than the source's
 */
public record EditorDocument(String uri, @Nullable Integer version, SourceFile source, boolean hasByteOrderMark) {
    public static EditorDocument of(String uri, @Nullable Integer version, String text) {
        Path path = FileUris.pathOf(uri);
        SourceFile source = path != null ? SourceFile.of(path, text) : SourceFile.of("Untitled.jvx", text);
        return new EditorDocument(uri, version, source, text.startsWith("\uFEFF"));
    }

    /** Returns a source of the same name with another text. */
    public SourceFile sourceWith(String text) {
        return source.path().map(path -> SourceFile.of(path, text)).orElseGet(() -> SourceFile.of(source.name(), text));
    }

    /** Returns the offset of a position, or of the nearest that exists. */
    public int offset(Position position) {
        int line = Math.min(position.getLine(), source.text().length() + 1);
        int character = Math.min(position.getCharacter(), source.text().length() + 1);
        return line >= source.line(source.text().length())
                ? source.text().length()
                : source.offset(line + 1, character + 1 - shift(line));
    }

    public Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    /** Returns whether a diagnostic is about this text, and not about its project or a schema. */
    public boolean holds(Diagnostic diagnostic) {
        return diagnostic.problem().location().file().equals(source.name());
    }

    public int startOf(Diagnostic diagnostic) {
        var location = diagnostic.problem().location();
        return holds(diagnostic) ? source.offset(location.line(), location.column()) : 0;
    }

    /** Returns where a diagnostic ends, which is on its line and after a whole character. */
    public int endOf(Diagnostic diagnostic) {
        int start = startOf(diagnostic);
        int lineEnd = source.offset(source.line(start), Integer.MAX_VALUE);
        int end = holds(diagnostic) ? Math.min(start + diagnostic.length(), lineEnd) : lineEnd;
        return end < lineEnd && Character.isLowSurrogate(source.text().charAt(end)) ? end + 1 : end;
    }

    /** Returns a diagnostic in the protocol's form. One that is about another file stands on the first line. */
    public org.eclipse.lsp4j.Diagnostic show(Diagnostic diagnostic) {
        Problem problem = diagnostic.problem();
        String place = holds(diagnostic) || problem.location().file().isEmpty() ? "" : problem.location() + ": ";
        return new org.eclipse.lsp4j.Diagnostic(
                range(startOf(diagnostic), endOf(diagnostic)),
                place + diagnostic.messageWithAdvice(),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "jsx4j",
                problem.code());
    }

    private Position position(int offset) {
        var location = source.location(offset);
        return new Position(location.line() - 1, location.column() - 1 + shift(location.line() - 1));
    }

    private int shift(int line) {
        return hasByteOrderMark && line == 0 ? 1 : 0;
    }
}
