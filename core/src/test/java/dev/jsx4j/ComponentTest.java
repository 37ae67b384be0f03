package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.renderErrors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.memo.Memo;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ComponentTest {
    record Counting(AtomicInteger calls) implements Component<Memo> {
        @Override
        public Element<Memo> render() {
            return memo("<loud>{}</loud>", calls.incrementAndGet());
        }
    }

    record Countdown(int left) implements Component<Memo> {
        @Override
        public Element<Memo> render() {
            return left == 0 ? memo("go") : memo("<loud>{}</loud>", new Countdown(left - 1));
        }
    }

    @Test
    void isExpandedOnceWhenItsParentIsMade() {
        AtomicInteger calls = new AtomicInteger();
        Element<Memo> parent = memo("<para>{}</para>", new Counting(calls));

        assertThat(calls).hasValue(1);
        assertThat(List.of(Memo.render(parent), Memo.render(parent))).containsOnly("para[loud[1]]");
    }

    @Test
    void mayRecurseAsDeepAsElementsNest() {
        assertThat(Memo.render(new Countdown(512))).contains("loud[go]");
    }

    @Test
    void thatRecursesWithoutEndIsNamedAndHarmsNoLaterRender() {
        assertThat(renderErrors(new Countdown(-1))).isEqualTo("""
                T.jvx:1:7: the component Countdown stands more than 512 components deep [endless-component]
                  If it renders itself, give the recursion a case in which it stops.""");
        assertThat(Memo.render(new Countdown(1))).isEqualTo("loud[go]");
    }

    @Test
    void thatOverflowsTheStackIsReported() {
        Component<Memo> overflowing = () -> memo("{}", depthOf(1));

        assertThat(renderErrors(overflowing)).contains("ran out of stack", "[endless-component]");
    }

    @Test
    void thatReturnsNullIsToldWhatToReturn() {
        Component<Memo> nothing = () -> null;

        assertThat(renderErrors(nothing))
                .endsWith("returned null [null-component]\n  To render nothing, return <></>.");
    }

    private static long depthOf(long n) {
        return n == 0 ? 0 : 1 + depthOf(n + 1);
    }
}
