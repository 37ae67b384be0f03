package dev.jsx4j.compiler;

import dev.jsx4j.compiler.javac.Engine;
import dev.jsx4j.compiler.javac.Job;
import dev.jsx4j.compiler.javac.Settings;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.result.Surroundings;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Checks templates and turns them into Java. Wrong input gives diagnostics, never an exception.
 *
 * <p>Files that the given ones refer to, templates and Java alike, are found as javac finds them: by their names, below
 * the source roots and below the package root of each given file. No other file is read. A compiler keeps its jars
 * open until it is closed, and runs one call at a time.
 */
public final class TemplateCompiler implements AutoCloseable {
    private final Engine engine;

    private TemplateCompiler(Settings settings) {
        this.engine = new Engine(settings);
    }

    /** Returns a builder with no schemas, an empty classpath and UTF-8. */
    public static Builder builder() {
        return new Builder();
    }

    /** Checks markup and Java, and makes the Java sources. One broken file hides no other's errors. */
    public synchronized Compilation check(List<SourceFile> sources) {
        return DeepStack.call(() -> engine.run(List.copyOf(sources), Job.CHECK));
    }

    /**
     * Checks these sources, and of some others reads only what they exported when they were last checked. The result
     * for these sources is that of a check of all together, for as long as those exports hold.
     */
    public synchronized Compilation recheck(List<SourceFile> sources, Map<Path, Exports> others) {
        return DeepStack.call(() -> engine.run(List.copyOf(sources), new Job(false, null, others)));
    }

    /**
     * Checks these sources alone, for an editor. The time does not grow with what they reach through other files.
     *
     * @throws java.util.concurrent.CancellationException if the surroundings say that it is cancelled
     */
    public synchronized Compilation check(List<SourceFile> sources, Surroundings surroundings) {
        return DeepStack.call(() -> engine.run(List.copyOf(sources), new Job(false, surroundings, Map.of())));
    }

    /** Does what {@link #check} does and, if there is no error, makes classes in memory. */
    public synchronized Compilation compile(List<SourceFile> sources) {
        return DeepStack.call(() -> engine.run(List.copyOf(sources), Job.COMPILE));
    }

    @Override
    public synchronized void close() {
        try {
            engine.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The settings of a compiler. */
    public static final class Builder {
        private List<Schema> schemas = List.of();
        private List<Path> classpath = List.of();
        private List<Path> sourceRoots = List.of();
        private List<String> javacOptions = List.of();
        private Charset encoding = StandardCharsets.UTF_8;
        private boolean validatesSchemas;
        private boolean strict;
        private int threads = 1;

        private Builder() {}

        /** Sets the hosts that templates may use. */
        public Builder schemas(List<Schema> schemas) {
            this.schemas = List.copyOf(schemas);
            return this;
        }

        /** Sets javac's whole classpath, which must hold core and the hosts' classes. */
        public Builder classpath(List<Path> classpath) {
            this.classpath = List.copyOf(classpath);
            return this;
        }

        /** Sets further folders in which sources are looked up by package. A source wins over a class file. */
        public Builder sourceRoots(List<Path> sourceRoots) {
            this.sourceRoots = List.copyOf(sourceRoots);
            return this;
        }

        /** Sets further options for javac, such as {@code --enable-preview}. */
        public Builder javacOptions(List<String> javacOptions) {
            this.javacOptions = List.copyOf(javacOptions);
            return this;
        }

        /** Sets the encoding of the files that the compiler finds by itself. */
        public Builder encoding(Charset encoding) {
            this.encoding = encoding;
            return this;
        }

        /** Sets whether the schema files are checked in full, which is slow. By default they are not. */
        public Builder validateSchemas(boolean validatesSchemas) {
            this.validatesSchemas = validatesSchemas;
            return this;
        }

        /** Sets whether every warning is reported as an error, and so fails the compilation. By default none is. */
        public Builder strict(boolean strict) {
            this.strict = strict;
            return this;
        }

        /**
         * Sets on how many threads a check of hundreds of files may run, which then has no {@link Compilation#javac()}.
         * By default it is one.
         */
        public Builder threads(int threads) {
            this.threads = threads;
            return this;
        }

        /** Returns the compiler. */
        public TemplateCompiler build() {
            List<Checker> loaded = schemas.stream().map(Checker::of).toList();
            return new TemplateCompiler(new Settings(
                    loaded,
                    classpath,
                    sourceRoots,
                    javacOptions,
                    encoding,
                    validatesSchemas,
                    strict,
                    threads,
                    DeepStack::execute,
                    paths -> new ClasspathSchemas(paths, List.of())));
        }
    }
}
