package dev.jsx4j.compiler.result;

import com.sun.source.util.JavacTask;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one call of the compiler found and made. */
public interface Compilation {
    /** Returns every error and warning, by file and then by place. */
    List<Diagnostic> diagnostics();

    /** Returns whether any diagnostic is an error. */
    default boolean hasErrors() {
        return diagnostics().stream().anyMatch(Diagnostic::isError);
    }

    /** Returns every source that was read: the given ones in order, then those that they refer to. */
    List<CompiledFile> files();

    /** Returns what became of one of the given sources. */
    default CompiledFile file(SourceFile source) {
        return files().stream()
                .filter(file -> file.source() == source)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(source + " was not compiled"));
    }

    /**
     * Returns class files by binary name. There are none after an error or a mere check. They are for running at once,
     * and lack the summaries that {@link CompiledFile#java()} has for a jar.
     */
    Map<String, byte[]> classes();

    /** Returns a new loader that defines {@link #classes()} itself, and asks {@code parent} for all others. */
    default ClassLoader classLoader(ClassLoader parent) {
        return new MemoryClassLoader(classes(), parent);
    }

    /**
     * Returns the task that attributed {@link CompiledFile#tree()}, for {@code Trees.instance} and the like. It is
     * there after a check in which javac ran to its end, and can be used until the compiler is closed.
     */
    Optional<JavacTask> javac();
}
