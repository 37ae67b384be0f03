package dev.jsx4j.compiler.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.emit.Wrappers;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.tooling.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one pass found in one file. */
public final class Findings {
    private final SourceFile source;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Set<Integer> explained = new HashSet<>();
    private final BitSet whollyExplained = new BitSet();
    private final Map<Integer, Place> places = new HashMap<>();
    private final Wrappers wrappers = new Wrappers();

    public Findings(SourceFile source) {
        this.source = source;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public Wrappers wrappers() {
        return wrappers;
    }

    /** Returns whether javac's complaint about the type of the expression at a Java offset would only repeat ours. */
    public boolean explains(int javaOffset) {
        return explained.contains(javaOffset);
    }

    /** Returns the place that a markup expression was checked in, or {@code null} if it was not checked. */
    public @Nullable Place placeOf(TagNode markup) {
        return places.get(markup.start());
    }

    void place(TagNode markup, Place context) {
        places.put(markup.start(), context);
    }

    void explain(int javaOffset) {
        explained.add(javaOffset);
    }

    /** Returns whether any complaint of javac's at a Java offset would only follow from a mistake that we reported. */
    public boolean explainsAllAt(int javaOffset) {
        return whollyExplained.get(javaOffset);
    }

    void explainAll(int javaStart, int javaEnd) {
        explain(javaStart);
        whollyExplained.set(javaStart, javaEnd);
    }

    /** Returns findings that no one reads, for a look at some code that must leave no trace. */
    Findings scratch() {
        return new Findings(source);
    }

    String textBetween(int start, int end) {
        return source.text().substring(start, end);
    }

    /** Gives the errors that start between two offsets other advice, and returns whether there were any. */
    boolean replaceAdvice(int start, int end, String advice) {
        boolean replaced = false;
        for (int i = 0; i < diagnostics.size(); i++) {
            Problem old = diagnostics.get(i).problem();
            int offset = source.offset(old.location().line(), old.location().column());
            if (offset >= start && offset < end && old.code().equals(Codes.INVALID_VALUE)) {
                Problem better = new Problem(old.location(), old.code(), old.message(), advice);
                diagnostics.set(i, Diagnostic.of(diagnostics.get(i).severity(), better, source, end - offset));
                replaced = true;
            }
        }
        return replaced;
    }

    Location location(int offset) {
        return source.location(offset);
    }

    void add(@Nullable Problem problem) {
        if (problem != null) {
            diagnostics.add(Diagnostic.of(Severity.ERROR, problem, source));
        }
    }

    void add(@Nullable Problem problem, int length) {
        if (problem != null) {
            diagnostics.add(Diagnostic.of(Severity.ERROR, problem, source, length));
        }
    }

    void warn(Problem problem) {
        diagnostics.add(Diagnostic.of(Severity.WARNING, problem, source));
    }

    void add(int start, int end, String code, String message, String advice) {
        add(new Problem(location(start), code, message, advice), end - start);
    }

    void warn(int start, int end, String code, String message, String advice) {
        Problem problem = new Problem(location(start), code, message, advice);
        diagnostics.add(Diagnostic.of(Severity.WARNING, problem, source, end - start));
    }
}
