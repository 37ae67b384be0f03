package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A component library in one module and its user in another, built again and again with no clean. */
@Tag("slow")
class ComponentLibraryIT {
    @TempDir
    Path project;

    @Test
    void editingAComponentRechecksItsCallers() throws IOException {
        Folders.copy(Path.of("src/test/projects/component-library"), project);
        Path library = project.resolve("library/src/main/java/ui");
        assertThat(Maven.build(project, "package")).doesNotContain("misplaced-element");

        Folders.edit(library.resolve("Badge.jvx"), "span", "div");
        Run throughJar = Maven.run(project, "package");
        assertThat(throughJar.exitCode()).as("with strict, a warning fails").isOne();
        assertThat(throughJar.out())
                .contains("Page.jvx:12:", "<Badge> renders <div> (Badge.jvx:10), which cannot stand in <p>");

        // With compile, the user gets the library's output folder in place of its jar.
        Folders.edit(library.resolve("Badge.jvx"), "div", "span");
        Folders.edit(library.resolve("Panel.jvx"), "section", "ul");
        Folders.edit(project.resolve("app/src/main/java/app/Note.jvx"), "<em>New</em>", "<h2>New</h2>");
        assertThat(Maven.build(project, "compile", "-Dstrict=false"))
                .contains(
                        "warning: <p> cannot stand in <ul>, where <Panel> puts its children (Panel.jvx:10)",
                        "warning: <Note> renders <h2> (Note.jvx:10), which cannot stand in <p>")
                .doesNotContain("<Badge> renders");
    }
}
