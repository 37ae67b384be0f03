package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs Error Prone and NullAway on the examples' Java. Their own poms are as a user's, and have neither. */
@DisabledIfSystemProperty(named = "quick", matches = ".*")
@Tag("slow")
class ExamplesLintIT {
    private static final String NULLAWAY =
            "-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=com.acme,com.example";
    private static final Pattern CLASSPATH = Pattern.compile("name=\"surefire.test.class.path\" value=\"([^\"]*)");

    @TempDir
    Path scratch;

    static List<Path> builtExamples() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("target/examples"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("builtExamples")
    void findsNothingIn(Path example) throws IOException {
        String classpath = classpathOf(example);
        for (String part : List.of("main", "test")) {
            List<Path> sources = Folders.filesBelow(example.resolve("src/" + part)).stream()
                    .filter(file -> file.toString().endsWith(".java") && !file.endsWith("module-info.java"))
                    .toList();
            if (!sources.isEmpty()) {
                Run run = lint(sources, classpath, part.equals("main") ? NULLAWAY : "-Xep:NullAway:OFF");
                assertThat(run.exitCode()).as(run.err()).isZero();
            }
        }
    }

    @Test
    void findsWhatIsThere() throws IOException {
        Path source = Files.writeString(scratch.resolve("A.java"), "package com.acme; class A { String s = null; }");
        Run run = lint(List.of(source), scratch.toString(), NULLAWAY);

        assertThat(run.exitCode()).isNotZero();
        assertThat(run.err()).contains("[NullAway]");
    }

    private Run lint(List<Path> sources, String classpath, String checks) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
        for (String opening : Files.readAllLines(Run.ROOT.resolve(".mvn/jvm.config"))) {
            command.add("-J" + opening.replace(' ', '='));
        }
        command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8", "-proc:none", "-Werror"));
        command.addAll(
                List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW", "-Xplugin:ErrorProne " + checks));
        command.addAll(List.of("-processorpath", System.getProperty("java.class.path")));
        command.addAll(List.of("-cp", classpath, "-d", scratch.toString()));
        sources.forEach(source -> command.add(source.toString()));
        return Run.of(new ProcessBuilder(command));
    }

    /** The example's own test run left its classpath in its reports. */
    private static String classpathOf(Path example) throws IOException {
        for (Path report : Folders.filesBelow(example.resolve("target/surefire-reports"))) {
            Matcher classpath = CLASSPATH.matcher(Run.text(report));
            if (classpath.find()) {
                return classpath.group(1);
            }
        }
        throw new AssertionError(example + " ran no test");
    }
}
