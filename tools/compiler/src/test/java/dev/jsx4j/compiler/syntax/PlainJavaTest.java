package dev.jsx4j.compiler.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jsx4j.compiler.emit.Emitter;
import dev.jsx4j.compiler.emit.JavaStrings;
import dev.jsx4j.compiler.source.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java without markup passes through byte for byte. */
class PlainJavaTest {
    private static final int SAMPLE = Integer.getInteger("jsx4j.jdkSample", 500);

    private static void assertUnchanged(String name, byte[] java) {
        SourceFile source = SourceFile.read(new ByteArrayInputStream(java), name, UTF_8);
        ParsedTemplate parsed = ParsedTemplate.parse(source.text(), tag -> true);
        assertThat(parsed.slips()).as(name).isEmpty();
        assertThat(JavaStrings.encode(
                        Emitter.emitJavaOnly(source, parsed.code()).java(), UTF_8))
                .as(name)
                .isEqualTo(java);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class A { <T> void f() {} @B(1) <t> A() { <T>this(); } }",
                "Object[] a = {new Object() { <T> void f() {} }, () -> { class B { <T> B() {} } }};",
                "Object a = X::<T>f, b = X.<T>f(), c = new <T>X();",
                "boolean a = yield <b, c = d ? e : yield <f.g(), h = (int) yield <i >> 2, j[] = {yield <k};",
                "for (; yield <n; ) { a = b --> c; d <<= 1; e = f() <g ? h : i; }",
                "String a = \"= <b>\", c = \"\"\"\n \\\"\"\" = <d/>\"\"\"; char e = '\"', f = '\\''; // = <g/>\r/* (<h> */",
                "/** </T> */ class A { int b; <T> T c() { return d <e; } }"
            })
    void anglesThatAreNoMarkupAreLeftAlone(String java) {
        assertUnchanged("A.jvx", java.getBytes(UTF_8));
    }

    @Test
    void theSourcesOfTheJdkAreLeftAlone() throws IOException {
        Optional<Path> sources = jdkSources();
        assumeTrue(sources.isPresent(), "Neither this JDK nor one beside it has lib/src.zip");
        try (ZipFile zip = new ZipFile(sources.orElseThrow().toFile())) {
            List<ZipEntry> files = new ArrayList<>(zip.stream()
                    .filter(entry -> entry.getName().endsWith(".java"))
                    .toList());
            Collections.shuffle(files, new Random(1));
            assertThat(files).hasSizeGreaterThan(1000);
            for (ZipEntry file : files.subList(0, Math.min(SAMPLE, files.size()))) {
                assertUnchanged(
                        file.getName() + ".jvx", zip.getInputStream(file).readAllBytes());
            }
        }
    }

    private static Optional<Path> jdkSources() throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        try (Stream<Path> neighbours = Files.list(home.getParent())) {
            return Stream.concat(Stream.of(home), neighbours.sorted())
                    .map(jdk -> jdk.resolve("lib/src.zip"))
                    .filter(Files::isRegularFile)
                    .findFirst();
        }
    }
}
