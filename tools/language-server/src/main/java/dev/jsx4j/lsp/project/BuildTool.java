package dev.jsx4j.lsp.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The builds whose plugins describe a project for the editor. */
enum BuildTool {
    MAVEN("target", "Run 'mvn test-compile' there, with jsx4j-maven-plugin in its pom.xml.", "pom.xml"),
    GRADLE(
            "build",
            "Run 'gradle testClasses' there, with the plugin dev.jsx4j applied.",
            "build.gradle build.gradle.kts");

    private final String outputFolder;
    private final String advice;
    private final String buildFiles;

    BuildTool(String outputFolder, String advice, String buildFiles) {
        this.outputFolder = outputFolder;
        this.advice = advice;
        this.buildFiles = buildFiles;
    }

    /** Returns the tool that has described a folder, or else one whose build file is there. */
    static Optional<BuildTool> of(Path folder) {
        return Stream.concat(
                        Stream.of(values())
                                .filter(tool -> Files.isRegularFile(
                                        tool.descriptionsIn(folder).resolve("main.json"))),
                        Stream.of(values()).filter(tool -> tool.hasBuildFileIn(folder)))
                .findFirst();
    }

    /** Returns whether a folder holds what a build has made. */
    static boolean isOutput(Path folder) {
        Path parent = folder.getParent();
        return parent != null
                && Stream.of(values())
                        .anyMatch(tool -> folder.endsWith(tool.outputFolder)
                                && (tool.hasBuildFileIn(parent)
                                        || Files.exists(
                                                tool.descriptionsIn(parent).resolve("main.json"))));
    }

    Path descriptionsIn(Path folder) {
        return folder.resolve(outputFolder).resolve("jsx4j");
    }

    /** Returns how to get a description. */
    String advice() {
        return advice;
    }

    private boolean hasBuildFileIn(Path folder) {
        return Stream.of(buildFiles.split(" ", -1)).map(folder::resolve).anyMatch(Files::isRegularFile);
    }
}
