package dev.jsx4j.compiler.javac;

import com.sun.source.util.JavacTask;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A compilation that has ended. */
record Result(
        List<Diagnostic> diagnostics, List<CompiledFile> files, Map<String, byte[]> classes, Optional<JavacTask> javac)
        implements Compilation {

    /** Joins compilations of different files. */
    static Result joined(List<Result> parts) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<CompiledFile> files = new ArrayList<>();
        Map<String, byte[]> classes = new HashMap<>();
        for (Result part : parts) {
            diagnostics.addAll(part.diagnostics());
            files.addAll(part.files());
            classes.putAll(part.classes());
        }
        boolean failed = diagnostics.stream().anyMatch(Diagnostic::isError);
        return new Result(
                diagnostics.stream().distinct().toList(), files, failed ? Map.of() : classes, Optional.empty());
    }

    Result withWarningsAsErrors() {
        List<Diagnostic> errors = diagnostics.stream().map(Diagnostic::asError).toList();
        return new Result(errors, files, errors.isEmpty() ? classes : Map.of(), javac);
    }

    Result with(List<Diagnostic> more) {
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.addAll(more);
        return new Result(all.stream().distinct().toList(), files, classes, javac);
    }
}
