package dev.jsx4j.html.internal.render;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.html.Html;
import dev.jsx4j.html.Tags;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class FailingStreamTest {
    @Test
    void aStreamsOwnUncheckedFailureReachesTheCallerAsItIs() {
        UncheckedIOException failure = new UncheckedIOException(new IOException("closed"));
        OutputStream stream = new OutputStream() {
            @Override
            public void write(int b) {
                throw failure;
            }
        };

        assertThatThrownBy(() -> Html.write(Tags.p().with("Tea"), stream)).isSameAs(failure);
    }
}
