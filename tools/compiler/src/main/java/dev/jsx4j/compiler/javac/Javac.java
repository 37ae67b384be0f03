package dev.jsx4j.compiler.javac;

import com.sun.source.util.JavacTask;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.check.Nullness;
import dev.jsx4j.compiler.source.CompilerCodes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler with an open classpath, which all passes share. */
final class Javac implements AutoCloseable {
    private static final List<String> OPTIONS = List.of(
            "-proc:none",
            "-g",
            "-parameters",
            "-nowarn",
            "-Xlint:none",
            "-Xprefer:source",
            // These keep one broken file from hiding the others' errors.
            "-Xmaxerrs",
            "100000",
            "--should-stop=ifError=FLOW");

    final StandardJavaFileManager classpath;
    final Nullness nullness;
    private final JavaCompiler compiler;
    private final URLClassLoader classes;
    private final List<String> options = new ArrayList<>(OPTIONS);

    Javac(Settings settings) {
        JavaCompiler found = ToolProvider.getSystemJavaCompiler();
        if (found == null) {
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    CompilerCodes.NO_JDK,
                    "this Java runtime has no compiler",
                    "Compile templates with a JDK."));
        }
        this.compiler = found;
        this.classpath = compiler.getStandardFileManager(diagnostic -> {}, Locale.ROOT, settings.encoding());
        this.classes = settings.classLoaders().apply(settings.classpath());
        this.nullness = new Nullness(classes);
        options.addAll(settings.javacOptions());
        try {
            classpath.setLocationFromPaths(StandardLocation.CLASS_PATH, settings.classpath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JavacTask task(MemoryFiles files, List<UnitFile> sources, DiagnosticListener<JavaFileObject> listener) {
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), files, listener, options, null, sources);
        task.setLocale(Locale.ROOT);
        return task;
    }

    @Override
    public void close() throws IOException {
        try (classes) {
            classpath.close();
        }
    }
}
