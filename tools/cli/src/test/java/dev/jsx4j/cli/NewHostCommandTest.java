package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That the projects build and render is tested with the packaged command line, in the integration module. */
class NewHostCommandTest extends CommandTest {
    @Test
    void theIdNamesTheClassesAndTheDefaultPackage() throws IOException {
        assertThat(run("new-host release-notes --out ~/a/b"))
                .isEqualTo(printed(
                        "Wrote the host 'release-notes' to a/b. Run 'mvn verify' there to build and test it.\n"));

        Path project = folder.resolve("a/b");
        assertThat(project.resolve("src/main/java/com/example/releasenotes/ReleaseNotesFactory.java"))
                .content()
                .startsWith("package com.example.releasenotes;");
        assertThat(project.resolve("src/main/resources/META-INF/services/dev.jsx4j.spi.HostProvider"))
                .hasContent("com.example.releasenotes.ReleaseNotesProvider");
        for (Path file : filesBelow(project)) {
            assertThat(file).content().doesNotContain("%");
        }
    }

    @Test
    void anXmlHostDependsOnTheWriterAndHasNoRenderer() throws IOException {
        assertThat(run("new-host voice --xml --package org.acme.voice --out ~/").exitCode())
                .isZero();

        assertThat(folder.resolve("pom.xml")).content().contains("<artifactId>jsx4j-xml</artifactId>");
        assertThat(filesBelow(folder.resolve("src/main/java/org/acme/voice")))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("Voice.java", "VoiceProvider.java");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Fax                            | 'Fax' cannot be a host's id.
            ../fax                         | '../fax' cannot be a host's id.
            3d                             | '3d' cannot be a host's id.
            fax-                           | 'fax-' cannot be a host's id.
            memo                           | 'memo' is the id of a bundled host. Try 'my-memo'.
            list                           | the host would have a class List, but its project needs that name
            tags --xml                     | the host would have a class Tags, but its project needs that name
            say --xml                      | the host would have a class Say, but its project needs that name
            xml --xml                      | the host would have a class XmlProvider, but its project needs that name
            switch                         | 'com.example.switch' cannot be the package
            fax --package com..acme        | 'com..acme' cannot be the package
            fax --package com.acme-inc     | 'com.acme-inc' cannot be the package
            fax --package com.a$b          | 'com.a$b' cannot be the package
            fax --package java.fax         | the package 'java.fax' belongs to Java or to jsx4j.
            fax --package dev.jsx4j        | the package 'dev.jsx4j' belongs to Java or to jsx4j.
            """)
    void aNameThatWouldNotBuildIsRefused(String arguments, String message) {
        Result result = run("new-host --out ~/new " + arguments);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).startsWith("jsx4j: " + message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void nothingThatExistsIsTouched() throws IOException {
        Path pom = write("old/pom.xml", "mine");

        assertThat(run("new-host fax --out ~/old"))
                .isEqualTo(wrongCall("the folder old is not empty. Name a new one with --out."));
        assertThat(run("new-host fax --out ~/old/pom.xml"))
                .isEqualTo(wrongCall("old/pom.xml is a file. Name a new folder with --out."));
        assertThat(run("new-host fax --out ~/old/pom.xml/new"))
                .isEqualTo(wrongInput("jsx4j: the project cannot be written: old/pom.xml is no folder.\n"));
        assertThat(filesBelow(folder)).containsExactly(pom);
        assertThat(pom).hasContent("mine");
    }

    @Test
    void aFailureHalfWayLeavesNothingBehind() {
        String tooLongForAFolder = "a".repeat(300);
        Result result = run("new-host fax --out ~/new/project --package com." + tooLongForAFolder);

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).startsWith("jsx4j: the project cannot be written: ");
        assertThat(folder).isEmptyDirectory();
    }

    private static List<Path> filesBelow(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
