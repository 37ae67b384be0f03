package dev.jsx4j;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.memo.Memo;
import dev.jsx4j.spi.CapturedContext;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContextKeyTest {
    private static final ContextKey<String> USER = ContextKey.named("user");

    private record Who() implements Component<Memo> {
        @Override
        public Element<Memo> render() {
            return memo("<loud>{}</loud>", USER.orElse("nobody"));
        }
    }

    @Test
    void valuesNestAndEndWithTheirScope() {
        Element<Memo> page = USER.with(
                "Ada",
                () -> memo("<para>{}{}{}</para>", USER.with("Bob", Who::new), USER.with(null, Who::new), new Who()));

        assertThat(Memo.render(page)).isEqualTo("para[loud[Bob], loud[nobody], loud[Ada]]");
        assertThat(USER.find()).isEmpty();
    }

    @Test
    void aPlainComponentSeesTheValueThoughItIsRenderedLater() {
        Element<Memo> page = USER.with("Ada", Who::new);

        assertThat(Memo.render(page)).isEqualTo("loud[Ada]");
    }

    @Test
    void aMissingValueNamesItsKey() {
        assertThat(refusal(USER::get)).startsWith("the context 'user' has no value here [missing-context]");
    }

    @Test
    void aKeyOfTheSameNameIsAnotherKey() {
        ContextKey<String> namesake = ContextKey.named("user");

        assertThat(Memo.render(namesake.with("Ada", Who::new))).isEqualTo("loud[nobody]");
    }

    @Test
    void anExceptionEndsTheScope() {
        assertThatIllegalStateException()
                .isThrownBy(() -> USER.with("Ada", () -> {
                    throw new IllegalStateException();
                }));

        assertThat(USER.find()).isEmpty();
    }

    @Test
    void pooledThreadsSeeOnlyTheirOwnRequestsValue() throws Exception {
        List<Callable<String>> requests = IntStream.range(0, 2000)
                .<Callable<String>>mapToObj(
                        i -> () -> Memo.render(i % 2 == 0 ? USER.with("u" + i, Who::new) : new Who()))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try (ContextKey.Scope starter = USER.open("whoever started the pool")) {
            List<Future<String>> pages = pool.invokeAll(requests);
            for (int i = 0; i < pages.size(); i++) {
                assertThat(pages.get(i).get()).isEqualTo(i % 2 == 0 ? "loud[u" + i + "]" : "loud[nobody]");
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aScopeClosesOnceAndOnlyOnItsOwnThread() {
        ContextKey.Scope first = USER.open("Ada");

        assertThatThrownBy(() -> CompletableFuture.runAsync(first::close, task -> new Thread(task).start())
                        .join())
                .hasCauseInstanceOf(IllegalStateException.class);
        assertThat(USER.get()).isEqualTo("Ada");

        first.close();
        try (ContextKey.Scope second = USER.open("Bob")) {
            first.close();
            assertThat(USER.get()).isEqualTo("Bob");
        }
    }

    @Test
    void scopesThatAreClosedInTheWrongOrderLeaveNothingBehind() {
        ContextKey.Scope outer = USER.open("Ada");
        ContextKey.Scope inner = USER.open("Bob");

        outer.close();
        inner.close();

        assertThat(USER.find()).isEmpty();
    }

    @Test
    void capturedValuesHoldLaterAndHideTheThreadsOwn() {
        CapturedContext none = CapturedContext.current();
        CapturedContext ada;
        try (ContextKey.Scope scope = USER.open("Ada")) {
            ada = CapturedContext.current();
            assertThat(none.call(USER::find)).isEmpty();
            assertThat(USER.get()).isEqualTo("Ada");
        }

        assertThat(CompletableFuture.supplyAsync(() -> ada.call(USER::get)).join())
                .isEqualTo("Ada");
        assertThat(USER.find()).isEmpty();
    }
}
