package dev.jsx4j.internal.check;

import static dev.jsx4j.memo.Templates.memo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.spi.Schema;
import org.junit.jupiter.api.Test;

/** {@code ShortcutsTest} holds that the short lists give the right verdict. This holds that a render takes them. */
class ChecklistTest {
    private static final LoadedSchema SCHEMA = (LoadedSchema) Schema.of(Memo.class);

    private static Checklist takenFor(Element<Memo> element, boolean forRenderer) {
        FilledShape<?> markup = (FilledShape<?>) element.toMarkup();
        return new RenderCheck(forRenderer, problem -> {})
                .checklist(SCHEMA.root().planOf(markup.shape()), markup);
    }

    @Test
    void aRowOfPlainTextNeedsNoCheck() {
        Element<Memo> row = memo("<para x-a={}>{}<loud>{}</loud></para>", "a", "b", 3);

        assertThat(takenFor(row, true)).isSameAs(Checklist.NOTHING);
        assertThat(takenFor(row, false).attributes).hasSize(1);
        assertThat(takenFor(row, false).holes).hasSize(2);
    }

    @Test
    void markupInAHoleLeavesOnlyTheHolesToCheck() {
        Checklist taken = takenFor(memo("<para x-a={}>{}</para>", "a", memo("<gap/>")), true);

        assertThat(taken.attributes).isEmpty();
        assertThat(taken.holes).hasSize(1);
    }

    @Test
    void anAttributeThatIsNoStringGetsEveryCheck() {
        assertThat(takenFor(memo("<para x-a={}/>", 1), true).attributes).hasSize(1);
    }
}
