package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionOptionTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "check ~/Page.jvx",
                "render ~/Page.jvx",
                "compile --out ~/out ~/Page.jvx",
                "import --schema memo ~/tree.json",
                "schema memo stamp"
            })
    void anExtensionIsOffUntilItIsNamed(String call) throws IOException {
        write("Page.jvx", component("Page()", "<memo><stamp/></memo>"));
        write("tree.json", "{\"tag\": \"stamp\"}");
        assertThat(run(call).err()).contains("<stamp>");
        Result extended = run(call + " --extension stamps");
        assertThat(extended.err()).isEmpty();
        assertThat(extended.exitCode()).isZero();
    }

    @Test
    void anUnknownExtensionIsAWrongCall() {
        assertThat(run("schema --extension stamp"))
                .isEqualTo(wrongCall("there is no extension 'stamp'. Did you mean 'stamps'?"));
        assertThat(run("schema --extension ../../sign"))
                .isEqualTo(wrongCall("there is no extension '../../sign'. The bundled ones are: stamps."
                        + " Your own needs --classpath."));
    }

    @Test
    void anExtensionNeedsItsHost() {
        assertThat(run("schema --schema sign --extension stamps"))
                .isEqualTo(wrongCall("the extension 'stamps' is for a host that --schema leaves out."));
    }
}
