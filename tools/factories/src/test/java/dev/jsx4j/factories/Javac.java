package dev.jsx4j.factories;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

final class Javac {
    private Javac() {}

    /** Compiles a file into a folder, which is on its classpath too, and returns all errors and warnings. */
    static List<String> compile(Path source, Path classes, String... moreOptions) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        List<String> messages = new ArrayList<>();
        // Wording a message may read class files, so it cannot wait until they are closed.
        DiagnosticListener<JavaFileObject> found =
                diagnostic -> messages.add(diagnostic.getCode() + ": " + diagnostic.getMessage(Locale.ROOT));
        List<String> options = new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp"));
        options.add(classes + File.pathSeparator + System.getProperty("java.class.path"));
        options.addAll(List.of(moreOptions));
        try (StandardJavaFileManager files = javac.getStandardFileManager(found, Locale.ROOT, US_ASCII)) {
            javac.getTask(null, files, found, options, null, files.getJavaFileObjects(source))
                    .call();
        }
        return messages;
    }

    static List<String> compileStrictly(Path source, Path classes) throws IOException {
        return compile(source, classes, "-Xlint:all,-path,-classfile", "-Xdoclint:all,-missing");
    }
}
