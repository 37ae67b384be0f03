package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the jar that examples/html-extension built. */
@Tag("slow")
class ExtensionIT {
    private static final Path JAR = Path.of("target/examples/html-extension/target/html-extension-1.0-SNAPSHOT.jar")
            .toAbsolutePath();

    @Test
    void addedNamesAreValidOnlyWhileTheirJarIsOnTheClasspath(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Hello.jvx"), """
                import dev.jsx4j.Component;
                import dev.jsx4j.Element;
                import dev.jsx4j.html.Html;

                public record Hello() implements Component<Html> {
                    public Element<Html> render() {
                        return <p chat-send="/more"><emote face=":)"/></p>;
                    }
                }
                """);

        Run with = Run.jsx4j(folder, "render", "--classpath", JAR.toString(), "Hello.jvx");
        assertThat(with.err()).isEmpty();
        assertThat(with.out().strip()).isEqualTo("<p chat-send=\"/more\"><emote face=\":)\"></emote></p>");

        Run without = Run.jsx4j(folder, "render", "Hello.jvx");
        assertThat(without.exitCode()).isEqualTo(1);
        assertThat(without.err()).contains("[unknown-attribute]", "[unknown-element]");
    }
}
