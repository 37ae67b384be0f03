package dev.jsx4j.html.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BuffersTest {
    @Test
    void aRenderInsideAnotherOnOneThreadHasABufferOfItsOwn() {
        Buffers.giveBack(Buffers.take());

        try (PageBuffer outer = new PageBuffer(null)) {
            outer.write("outer", Escaping.TEXT);
            try (PageBuffer inner = new PageBuffer(null)) {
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
