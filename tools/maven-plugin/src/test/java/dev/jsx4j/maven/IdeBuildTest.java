package dev.jsx4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Runs the goal as m2e does, with a BuildContext that keeps markers and notes what is refreshed. */
class IdeBuildTest {
    private final Map<File, String> markers = new HashMap<>();
    private final List<File> refreshed = new ArrayList<>();
    private Build build;

    @BeforeEach
    void openProject(@TempDir Path folder) {
        build = new Build(folder);
        build.context = (BuildContext) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {BuildContext.class}, (proxy, method, args) -> {
                    switch (method.getName()) {
                        case "addMessage" -> markers.put((File) args[0], args[1] + ":" + args[2] + " " + args[3]);
                        case "removeMessages" -> markers.remove((File) args[0]);
                        case "refresh" -> refreshed.add((File) args[0]);
                        default -> throw new UnsupportedOperationException(method.getName());
                    }
                    return null;
                });
    }

    @Test
    void aSaveRefreshesTheOutputAndTheRefreshCausesNoOther() throws Exception {
        build.template("A", "<note/>");

        build.generate();
        build.generate();

        assertThat(refreshed)
                .containsExactly(build.path("target/generated-sources/jsx4j").toFile());
    }

    @Test
    void anErrorIsMarkedAtItsPlaceUntilTheEditIsUndone() throws Exception {
        build.template("A", "<note/>");
        build.generate();

        Path template = build.template("A", "<lien/>");
        assertThatThrownBy(build::generate).hasMessageStartingWith("1 error");
        assertThat(markers.get(template.toFile()))
                .startsWith("2:2 <lien> is not a note element")
                .endsWith("[unknown-element]");

        build.template("A", "<note/>");
        build.generate();
        assertThat(markers).isEmpty();
    }

    @Test
    void theOutputIsASourceRootBeforeTheFirstTemplateExists() throws Exception {
        build.generate();

        assertThat(build.project.getCompileSourceRoots())
                .contains(build.path("target/generated-sources/jsx4j").toString());
    }

    @Test
    void theLifecycleMetadataNamesEveryGoalThatGenerates() throws Exception {
        assertThat(goalsIn("m2e/lifecycle-mapping-metadata.xml"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(goalsIn("maven/plugin.xml").stream()
                        .filter(goal -> goal.startsWith("generate"))
                        .toList());
    }

    private static List<String> goalsIn(String file) throws Exception {
        return Pattern.compile("<goal>(.*?)</goal>")
                .matcher(Files.readString(Path.of("target/classes/META-INF", file)))
                .results()
                .map(goal -> goal.group(1))
                .toList();
    }
}
