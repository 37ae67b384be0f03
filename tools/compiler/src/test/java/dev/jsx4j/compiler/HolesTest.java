package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HolesTest {
    private static final String GIVE_TEXT =
            "Give text, a number or an element. If its toString() is what you want, call it.";

    private static Page page(String markup) {
        return Page.of(markup).with("""
                static boolean ok = true; static String name = "Ada"; static Integer none = null;
                static List<String> names = List.of("a", "b"); enum Colour { RED }""");
    }

    @Test
    void aHoleTakesTextNumbersAndTheirLike() {
        assertThat(page("""
                <para>{name} {1} {2.5} {'c'} {Colour.RED} {LocalDate.of(2026, 3, 1)} {Duration.ofDays(1)} \
                {java.net.URI.create("a:b")} {new UUID(0, 0).version()} {new StringBuilder("s")}{ok}{null}</para>""").render()).isEqualTo("para(Ada 1 2.5 c RED 2026-03-01 PT24H a:b 0 s)");
    }

    @Test
    void aHoleTakesContainersOfThose() {
        assertThat(page("""
                <para>{names}{new int[] {1, 2}}{names.stream()}{IntStream.of(3)}{Optional.of(List.of(<gap/>))}
                {Optional.empty()}{List.of()}{OptionalInt.of(4)}{...names}</para>""").render()).isEqualTo("para(ab12ab3gap()4ab)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Thread", "Object", "Date", "Map<String,String>"})
    void anyOtherTypeIsRefused(String type) {
        assertThat(page("<para>{value}</para>")
                        .with("static " + type + " value;")
                        .errors())
                .isEqualTo("2:8 hole-type: " + (type.equals("Object") ? "an " : "a ") + type + " cannot be content. "
                        + GIVE_TEXT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "List<Thread>",
                "List<?>",
                "List",
                "Thread[]",
                "Optional<List<Thread>>",
                "Stream<Object>",
                "java.nio.file.Path"
            })
    void soIsAContainerOfOne(String type) {
        assertThat(page("<para>{value}</para>")
                        .with("static " + type + " value;")
                        .errors())
                .startsWith("2:8 hole-type: ")
                .hasLineCount(1);
    }

    @Test
    void aTypeVariableIsJudgedByItsBound() {
        Page page = page("<gap/>").with("""
                <T extends Comparable<T> & CharSequence> Object a(T t, List<? extends Number> n) { return <>{t}{n}</>; }
                <T> Object b(T t) { return <>{t}</>; }""");
        assertThat(page.errors())
                .endsWith("hole-type: a T cannot be content. " + GIVE_TEXT)
                .hasLineCount(1);
    }

    @Test
    void eachBranchIsTypedOnItsOwn() {
        assertThat(page("""
                <para>{ok ? <gap/> : "no"} {ok ? 1 : 2.5} {ok ? 'a' : 0L} {ok ? none : 0} \
                {switch (name) { case "Ada" -> 1; default -> { yield <gap/>; } }} \
                {each(names, n -> n.equals("a") ? <gap/> : n)} {names.stream().map(n -> ok ? 1 : 2.5).toList()} \
                {Optional.of(name).map(n -> ok ? n : <gap/>)}</para>""").render()).isEqualTo("para(gap() 1 a  1 gap()b 11 Ada)");
    }

    @Test
    void aWrongBranchIsRefusedAtItsOwnPlace() {
        assertThat(page("""
                <para>{ok ? "a" : new Thread()}
                {switch (name) { default: yield new Thread(); }}
                {each(names, n -> { if (ok) { return new Thread(); } return n; })}
                {each(names, Thread::new)}</para>""").errors().lines())
                .map(line -> line.replace(" hole-type: a Thread cannot be content. " + GIVE_TEXT, ""))
                .containsExactly("2:19", "3:33", "4:38", "5:14");
    }

    @Test
    void markupThatIsAHolesValueIsCheckedInItsPlace() {
        assertThat(page("""
                <list>{ok ? <para/> : null}
                {each(names, n -> (<para/>))}
                {names.stream().map(n -> <para/>).collect(Collectors.toList())}
                {Optional.of(1).map(n -> <item/>).orElse(<para/>)}
                {switch (name) { default -> <><para/></>; }}</list>""").errors().lines())
                .map(line -> line.replace(
                        " misplaced-element: <para> cannot stand in <list>. Put it in <memo>. <list> takes <item>.",
                        ""))
                .containsExactly("2:14", "3:21", "4:27", "5:43", "6:32");
    }

    @Test
    void markupThatPassesThroughAnOverridableMethodIsCheckedWhenRendered() {
        Page page = page("<list>{f.same(<para/>)}</list>")
                .with("static class Filter { <T> T same(T t) { return t; } } static Filter f = new Filter();");
        assertThat(page.errors()).isEmpty();
        assertThatThrownBy(page::render).hasMessageStartingWith("Page.jvx:2:16: <para> cannot stand in <list>");
    }

    @Test
    void textIsRefusedByItsTypeWhereNoTextMayStand() {
        assertThat(page("<list>{name}{ok}{null}</list>").errors())
                .startsWith("2:8 misplaced-text: text cannot stand in <list>.")
                .hasLineCount(1);
    }

    @Test
    void codeTakesLiteralsAndTrustedTextButNoData() {
        assertThat(page("<macro>{\"a\"}{ok ? \"b\" : \"c\"}{Trusted.of(name)}</macro>")
                        .render())
                .isEqualTo("macro(abAda)");
        assertThat(page("<macro>{\"a\" + name}</macro>").errors())
                .startsWith("2:9 untrusted-value: <macro> does not take text from data.");
    }

    @Test
    void aTypeThatIsNotKnownYetIsLeftToJavac() {
        Compilation compilation = Page.COMPILER.check(
                List.of(page("<list>{name.generated()}</list>").source()));
        assertThat(compilation.diagnostics()).singleElement().matches(Diagnostic::isFromJavac);
    }

    @Test
    void aFunctionIsNoContent() {
        assertThat(page("<para>{() -> name}</para>").errors())
                .isEqualTo("2:8 hole-type: a function cannot be content. Call it, or pass it to each(...).");
    }
}
