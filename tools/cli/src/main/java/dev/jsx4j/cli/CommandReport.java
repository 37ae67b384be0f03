package dev.jsx4j.cli;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects the errors and warnings of one command. It keeps the files that were read, to quote the line of each. */
final class CommandReport {
    /** Work that may fail in any way. */
    interface Work {
        void run() throws IOException;
    }

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<CompiledFile> compiled = new ArrayList<>();
    private final Map<String, SourceFile> jsonFiles = new HashMap<>();
    private final boolean strict;
    private String subject = "";

    /** Starts an empty report. A strict one takes every warning as an error. */
    CommandReport(boolean strict) {
        this.strict = strict;
    }

    /** Runs work, and reports whatever it throws, except a {@link WrongCall}. */
    void catching(Work work) {
        try {
            work.run();
        } catch (WrongCall e) {
            throw e;
        } catch (MarkupException e) {
            e.problems().forEach(problem -> add(Severity.ERROR, problem));
        } catch (Exception | Error e) {
            add(Severity.ERROR, Failures.describe(e, compiled));
        }
    }

    /** Sets the file that later problems are reported in, if they name no file themselves. */
    void nowAbout(String file) {
        subject = file;
    }

    void hasRead(String name, String json) {
        if (json.length() <= Limits.TEMPLATE_BYTES) {
            jsonFiles.put(name, SourceFile.of(name, json));
        }
    }

    void forget(String name) {
        jsonFiles.remove(name);
    }

    void add(Compilation compilation) {
        compiled.addAll(compilation.files());
        compilation.diagnostics().forEach(this::add);
    }

    void add(Diagnostic diagnostic) {
        diagnostics.add(strict ? diagnostic.asError() : diagnostic);
    }

    void add(Severity severity, Problem problem) {
        Location place = problem.location();
        SourceFile source = source(place.file());
        String file = source != null ? source.name() : place.file().isEmpty() ? subject : place.file();
        Problem placed = new Problem(
                new Location(file, place.line(), place.column()), problem.code(), problem.message(), problem.advice());
        add(source == null ? Diagnostic.of(severity, placed) : Diagnostic.of(severity, placed, source));
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns the templates and Java files that were read. */
    List<SourceFile> sources() {
        return compiled.stream().map(CompiledFile::source).toList();
    }

    boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    String text() {
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        String all = diagnostics.stream().map(diagnostic -> diagnostic + "\n").collect(Collectors.joining());
        return errors > 1 ? all + errors + " errors\n" : all;
    }

    String json() {
        return Json.writeIndented(diagnostics.stream().map(CommandReport::row).toList());
    }

    private static Map<String, Object> row(Diagnostic diagnostic) {
        Location place = diagnostic.problem().location();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("file", place.file());
        row.put("line", Math.max(1, place.line()));
        row.put("column", Math.max(1, place.column()));
        row.put("severity", diagnostic.severity().toString());
        row.put("code", diagnostic.problem().code());
        row.put("message", diagnostic.messageWithAdvice());
        return row;
    }

    /** Finds a file that was read. A problem from a render names only {@code Card.jvx}, not {@code src/Card.jvx}. */
    private @Nullable SourceFile source(String name) {
        if (jsonFiles.containsKey(name)) {
            return jsonFiles.get(name);
        }
        List<SourceFile> namesakes = sources().stream()
                .filter(source ->
                        source.name().equals(name) || source.fileName().equals(name))
                .toList();
        return namesakes.size() == 1 ? namesakes.get(0) : null;
    }
}
