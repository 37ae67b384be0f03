package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.acme.memo.Memo;
import dev.jsx4j.Element;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compiles generated Java as a build tool would, with no debug information and no parameter names. */
final class PlainJavac {
    static final String CLASSPATH =
            Page.CLASSPATH.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));

    private PlainJavac() {}

    static void compile(Path classes, Map<String, String> javaByClassName) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("-g:none", "-proc:none", "-cp", CLASSPATH, "-d", classes.toString()));
        Path sources = Files.createDirectories(classes.resolve("sources-not-on-the-path"));
        for (Map.Entry<String, String> source : javaByClassName.entrySet()) {
            arguments.add(Files.writeString(sources.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    static String render(ClassLoader loader, String component) {
        try {
            return Memo.render(
                    (Element<?>) loader.loadClass(component).getConstructor().newInstance());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component + " cannot be made", e);
        }
    }
}
