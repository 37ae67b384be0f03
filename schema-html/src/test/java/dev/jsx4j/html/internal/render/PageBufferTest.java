package dev.jsx4j.html.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageBufferTest {
    private static String written(Consumer<PageBuffer> writing) {
        try (PageBuffer out = new PageBuffer(null)) {
            writing.accept(out);
            return out.toText();
        }
    }

    private static void assertWrittenAsJavaWrites(Number number) {
        assertThat(written(out -> out.write(number))).isEqualTo(String.valueOf(number));
    }

    @Property(seed = "1", tries = 50_000)
    void decimalsAreWrittenAsJavaWritesThem(@ForAll long digits, @ForAll byte places) {
        double value = (double) (digits % 100_000_000_000_000L) / Math.pow(10, Math.floorMod(places, 12));

        assertWrittenAsJavaWrites(value);
        assertWrittenAsJavaWrites(Math.nextUp(value));
        assertWrittenAsJavaWrites((float) value);
    }

    @Property(seed = "2", tries = 20_000)
    void anyBitsAreWrittenAsJavaWritesThem(@ForAll long bits) {
        assertWrittenAsJavaWrites(bits);
        assertWrittenAsJavaWrites((int) bits);
        assertWrittenAsJavaWrites(Double.longBitsToDouble(bits));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0, -0.0, 0.001, 0.000999, 0.002, 9_999_999.999999, 1e7, Double.NaN, 0.1 + 0.2})
    void theEdgesOfTheQuickWayAreWrittenAsJavaWritesThem(double value) {
        assertWrittenAsJavaWrites(value);
    }

    @Test
    void everyFractionOfThreeDigitsAndEveryLengthOfWholeNumberIsWrittenAsJavaWritesIt() {
        for (int thousandths = 0; thousandths <= 2000; thousandths++) {
            assertWrittenAsJavaWrites(thousandths / 1e3);
            assertWrittenAsJavaWrites(-(1_000_000 + thousandths) / 1e6);
        }
        for (long power = 1; power <= Long.MAX_VALUE / 10; power *= 10) {
            assertWrittenAsJavaWrites(10 * power);
            assertWrittenAsJavaWrites(1 - 10 * power);
        }
        assertWrittenAsJavaWrites(Long.MAX_VALUE);
        assertWrittenAsJavaWrites(Long.MIN_VALUE);
    }

    @Test
    void everyCharacterIsTreatedAlikeInShortTextAndInLong() {
        for (int c = 0; c <= Character.MAX_VALUE; c++) {
            int length = 1 + c % Long.BYTES;
            int before = c / Long.BYTES % length;
            String text = "x".repeat(before) + (char) c + "y".repeat(length - before - 1);

            assertThat(written(out -> out.write(text, Escaping.ATTRIBUTE)) + "12345678")
                    .isEqualTo(written(out -> out.write(text + "12345678", Escaping.ATTRIBUTE)));
        }
    }

    @Property(seed = "6", tries = 300)
    void aSinkGetsTheSameBytesInPiecesOfWholeCharacters(@ForAll long seed) {
        Consumer<PageBuffer> writing = out -> {
            Random random = new Random(seed);
            for (int i = 0; i < 3000; i++) {
                out.write(Constant.of("<é>x".repeat(random.nextInt(8))));
                out.write(random.nextBoolean() ? (Number) random.nextLong() : (Number) (random.nextInt() / 1e3));
                out.write(
                        List.of("a", "&", "😀", "€<").get(random.nextInt(4)).repeat(random.nextInt(40)), Escaping.TEXT);
            }
        };
        StringBuilder pieces = new StringBuilder();
        try (PageBuffer out = new PageBuffer((bytes, length) -> pieces.append(new String(bytes, 0, length, UTF_8)))) {
            writing.accept(out);
            out.drain();
        }

        assertThat(pieces.toString()).isEqualTo(written(writing));
    }

    @Property(seed = "3", tries = 2000)
    void textIsEncodedAsJavaEncodesIt(@ForAll String text) {
        assertThat(written(out -> out.write(text, Escaping.NONE))).isEqualTo(text.replace('\0', '\uFFFD'));
    }

    @Property(seed = "5", tries = 20_000)
    void escapingByWordsEqualsEscapingByCharacters(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        int rarity = 1 << random.nextInt(9);
        for (int i = random.nextInt(random.nextBoolean() ? 30 : 400); i > 0; i--) {
            text.append(
                    random.nextInt(rarity) == 0
                            ? "&<>\"\0¦¼Ħļ".charAt(random.nextInt(9))
                            : (char) random.nextInt(1, 128));
        }
        String escaped = text.toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace('\0', '\uFFFD');

        assertThat(written(out -> out.write(text.toString(), Escaping.TEXT))).isEqualTo(escaped);
        assertThat(written(out -> out.write(text.toString(), Escaping.ATTRIBUTE)))
                .isEqualTo(escaped.replace("\"", "&quot;"));
    }

    @Test
    void plainTextTakesTheQuickWaysUpToTheWordWithItsFirstOtherCharacter() {
        byte[] out = new byte[64];

        assertThat(PlainText.copyWord("tea", out, 0)).isTrue();
        assertThat(PlainText.copyWord("R&D", out, 0)).isFalse();
        assertThat(PlainText.copyStart("Tea and two biscuits", 0, 20, out, 0)).isEqualTo(20);
        assertThat(PlainText.copyStart("Tea and 2 & biscuits", 0, 20, out, 0)).isEqualTo(8);
        assertThat(PlainText.copyStart("Tea and two — please", 0, 20, out, 0)).isEqualTo(12);
    }

    @Property(seed = "7", tries = 5000)
    void anyMixOfSurrogatesIsEncodedAsJavaEncodesIt(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(300); i > 0; i--) {
            text.append("\uD800\uDBFF\uDC00\uDFFF\u07FF\u0800\uFFFF\u0100\u00FFx".charAt(random.nextInt(10)));
        }

        try (PageBuffer out = new PageBuffer(null)) {
            out.write(text.toString(), Escaping.TEXT);
            assertThat(out.takeBytes()).isEqualTo(text.toString().getBytes(UTF_8));
        }
    }

    @Property(seed = "4", tries = 2000)
    void mostlyAsciiPagesAreDecodedAsJavaDecodesThem(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder page = new StringBuilder();
        for (int run = random.nextInt(6); run > 0; run--) {
            page.append("x".repeat(random.nextInt(70)));
            page.append(List.of("é", "€", "😀").get(random.nextInt(3)).repeat(random.nextInt(8)));
        }
        byte[] bytes = page.toString().getBytes(UTF_8);

        assertThat(Utf8.decode(Arrays.copyOf(bytes, bytes.length + 5), bytes.length))
                .isEqualTo(page.toString());
    }

    @Test
    void aSurrogatePairIsNotSplitBetweenPiecesAndHalfOfOneIsReplaced() {
        String pairs = "x" + "😀".repeat(2000);

        assertThat(written(out -> out.write(pairs + "\uD83Dx\uDE00", Escaping.TEXT)))
                .isEqualTo(pairs + "?x?");
    }
}
