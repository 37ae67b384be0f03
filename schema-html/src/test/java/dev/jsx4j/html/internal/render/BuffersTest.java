package dev.jsx4j.html.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BuffersTest {
    @Test
    void aRenderInsideAnotherOnOneThreadHasABufferOfItsOwn() {
        Buffers.giveBack(Buffers.take());

        try (Output outer = new Output(null)) {
            outer.write("outer", Escaping.TEXT);
            try (Output inner = new Output(null)) {
                inner.write("inner", Escaping.TEXT);
                assertThat(inner.toText()).isEqualTo("inner");
            }
            assertThat(outer.toText()).isEqualTo("outer");
        }
    }

    @Test
    void theBufferOfAVeryLongPageIsNotKept() {
        byte[] megabyte = new byte[1 << 20];

        Buffers.giveBack(megabyte);

        assertThat(Buffers.take().length).isLessThan(megabyte.length);
    }
}
