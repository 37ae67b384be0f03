package dev.jsx4j.internal.io;

import static dev.jsx4j.memo.Templates.refusal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static String read(byte[] bytes, Charset expected) {
        try {
            return TextFiles.read(new ByteArrayInputStream(bytes), "f", expected, 1024 * 1024);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkDecidesAndIsDropped(Charset charset) {
        assertThat(read("\uFEFFé😀".getBytes(charset), ISO_8859_1)).isEqualTo("é😀");
    }

    @Test
    void withoutAMarkTheExpectedEncodingHolds() {
        assertThat(read("é".getBytes(ISO_8859_1), ISO_8859_1)).isEqualTo("é");
    }

    @Test
    void aBadByteIsReportedAtItsPlace() {
        assertThat(refusal(() -> read("a\r\nb\rcafé!".getBytes(ISO_8859_1), UTF_8)))
                .isEqualTo("""
                f:3:4: this is not valid UTF-8: it has the byte 0xE9 here [encoding]
                  Save the file as UTF-8.""");
    }

    @Test
    void utf16WithoutAMarkIsRecognised() {
        assertThat(refusal(() -> read("{}".getBytes(UTF_16LE), UTF_8))).contains("it looks like UTF-16");
    }

    @Test
    void theLimitHoldsOnBothSides() {
        byte[] atLimit = "x".repeat(1024 * 1024).getBytes(UTF_8);

        assertThat(read(atLimit, UTF_8)).hasSize(atLimit.length);
        assertThat(refusal(() -> read(Arrays.copyOf(atLimit, atLimit.length + 1), UTF_8)))
                .startsWith("f:1:1: this is larger than the limit of 1 MB [too-large]");
    }
}
