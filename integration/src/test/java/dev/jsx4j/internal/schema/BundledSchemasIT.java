package dev.jsx4j.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.html.Html;
import dev.jsx4j.nativeui.Native;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.spi.Schema;
import java.net.URL;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In core's package, since only there can a test tell a prepared schema from one that is read from its files. */
class BundledSchemasIT {
    @ParameterizedTest
    @ValueSource(classes = {Html.class, Slack.class, Native.class})
    void eachJarHasAPreparedSchemaThatEqualsItsFiles(Class<?> host) {
        URL schemaFile = Schema.of(host).provider().schemaFile();

        assertThat(PreparedSchema.tryToRead(schemaFile)).isEqualTo(SchemaFiles.withIncludes(schemaFile));
    }
}
