package dev.jsx4j.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.acme.memo.Memo;
import dev.jsx4j.Element;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Redefines a template's classes in a running JVM, as a debugger does after an edit. */
class HotSwapTest {
    /** The program in that JVM, which is its own agent. It renders, swaps in the classes of a folder, and renders. */
    public static final class Debugger {
        private static Instrumentation jvm;

        public static void premain(String options, Instrumentation instrumentation) {
            jvm = instrumentation;
        }

        public static void main(String[] editedClasses) throws Exception {
            Element<?> page = Class.forName("Page")
                    .asSubclass(Element.class)
                    .getConstructor()
                    .newInstance();
            System.out.println(Memo.render(page));
            List<ClassDefinition> edited = new ArrayList<>();
            for (String name : List.of("Page", "Page$jsx4j")) {
                byte[] code = Files.readAllBytes(Path.of(editedClasses[0], name + ".class"));
                edited.add(new ClassDefinition(Class.forName(name), code));
            }
            jvm.redefineClasses(edited.toArray(ClassDefinition[]::new));
            System.out.println(Memo.render(page));
        }
    }

    @Test
    void anEditedTemplateShowsItsNewMarkup(@TempDir Path folder) throws Exception {
        Path before = compiled(folder.resolve("before"), "<para id={\"i\" + 1}>Hi {\"n\" + 2}</para>");
        Path after =
                compiled(folder.resolve("after"), "<memo><strong>{\"n\" + 2}</strong><link to={\"u\" + 3}/></memo>");
        Path agent = folder.resolve("agent.jar");
        String manifest =
                "Manifest-Version: 1.0\nCan-Redefine-Classes: true\nPremain-Class: " + Debugger.class.getName() + "\n";
        new JarOutputStream(
                        Files.newOutputStream(agent), new Manifest(new ByteArrayInputStream(manifest.getBytes(UTF_8))))
                .close();

        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-javaagent:" + agent,
                        "-cp",
                        before + File.pathSeparator + System.getProperty("java.class.path"),
                        Debugger.class.getName(),
                        after.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8).lines())
                .containsSubsequence("para[id=i1](Hi n2)", "memo(strong(n2)link[to=u3]())");
        assertThat(jvm.waitFor()).isZero();
    }

    private static Path compiled(Path classes, String markup) throws IOException {
        String java = Page.COMPILER
                .check(List.of(Page.of(markup).source()))
                .files()
                .get(0)
                .java();
        PlainJavac.compile(classes, Map.of("Page", java));
        return classes;
    }
}
