package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The invoker has seen the build of src/it/refused fail. This holds that each module failed, and for its own reason. */
@Tag("slow")
class RefusedBuildsIT {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slack-only     | Notice.jvx:10:26  | unknown-element   | <div> is not a slack element
            native-only    | Profile.jvx:10:17 | unknown-element   | <div> is not a native element
            html-href      | Link.jvx:10:21    | unknown-attribute | href
            no-schema      | Hostless.jvx:     | no-host           | Add the dependency dev.jsx4j:jsx4j-schema-slack
            wrong-encoding | Menu.jvx:10:22    | encoding          | not valid UTF-8
            """)
    void failsAtTheTemplatesLine(String module, String place, String code, String words) throws IOException {
        String log = Run.text(Path.of("target/it/refused/build.log"));
        assertThat(log).containsPattern(module + " \\.+ FAILURE").doesNotContain("\tat ");
        assertThat(Arrays.stream(log.split("Failed to execute goal \\S+ \\S+ on project ", -1)))
                .filteredOn(section -> section.startsWith(module + ": "))
                .singleElement()
                .asString()
                .contains(place, "[" + code + "]", words);
    }
}
