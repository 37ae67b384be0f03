package dev.jsx4j.internal.element;

import static dev.jsx4j.memo.Templates.shape;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.runtime.TemplateV1;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShapeCodecTest {
    /** As the first release's compiler wrote it. Users' jars hold such strings, so it must decode for good. */
    private static final String RELEASED =
            "5:T.jvxE1:2:7:headingL1:10:5:leveli1:2B1:18:4:toneS1:26:T1:30:3:Hi H1:33://";

    @Test
    void readsAndWritesTheReleasedEncoding() {
        Element<Memo> element = TemplateV1.of(Memo.class, RELEASED.substring(0, 9), RELEASED.substring(9))
                .fill("calm", Map.of(), "you");

        assertThat(Memo.render(element)).isEqualTo("heading{level=2, tone=calm}[Hi you]");
        assertThat(ShapeCodec.encode(shape("<heading level=2 tone={} ...>Hi {}</heading>"), "T.jvx"))
                .isEqualTo(RELEASED);
    }

    @Property(seed = "5", tries = 200)
    void keepsAnyTextAndEveryKindOfLiteral(@ForAll String text, @ForAll long whole, @ForAll double decimal) {
        Location place = new Location(text, 3, 14);
        List<Shape.Setting> settings = Stream.<Object>of(text, true, (int) whole, whole, (float) decimal, decimal)
                .<Shape.Setting>map(value -> new Shape.Literal(text, value, place))
                .toList();
        Shape shape = new Shape(
                Memo.class, List.of(new Shape.Tag(text, settings, List.of(new Shape.Text(text, place)), place)));

        assertThat(ShapeCodec.decode(Memo.class, null, ShapeCodec.encode(shape, text))
                        .parts())
                .isEqualTo(shape.parts());
    }
}
