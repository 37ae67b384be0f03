package dev.jsx4j.compiler.nesting;

import com.acme.book.Book;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * A few sources that use each other at random, each on one line. Their own markup is right, so whatever is wrong comes
 * through a use. Each can be rendered by a method {@code NAME_(boolean a, int n)}, and the last one is a whole page.
 */
final class RandomProgram {
    private static final Place ROOT = Checker.of(Schema.of(Book.class)).root();
    private static final int SOURCES = 5;

    /** How much a program leaves open. */
    enum Mode {
        /** Nothing: the page gives only literals. */
        LITERAL,
        /** Flags, which are tested and handed on in ways that the build follows. */
        FLAGS,
        /** Also numbers, recursion, loops, and tests that go together in ways that it cannot follow. */
        TANGLED
    }

    enum Kind {
        COMPONENT,
        WRAPPER,
        METHOD,
        CONSTANT,
        PAGE
    }

    /** {@code reaches} has its own name, and those of all that it uses at any depth. */
    record Source(String name, Kind kind, String line, Set<String> reaches) {}

    final List<Source> sources = new ArrayList<>();
    private final Random random;
    private final Mode mode;
    private Set<String> reaches = new HashSet<>();

    RandomProgram(int seed, Mode mode) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.mode = mode;
        for (int i = 0; i < SOURCES; i++) {
            Kind kind = i == SOURCES - 1
                    ? Kind.PAGE
                    : pick(Kind.COMPONENT, Kind.WRAPPER, Kind.WRAPPER, Kind.METHOD, Kind.CONSTANT);
            String name = "S" + seed + "x" + i;
            reaches = new HashSet<>(Set.of(name));
            sources.add(new Source(name, kind, declare(name, kind), reaches));
        }
    }

    private String declare(String name, Kind kind) {
        String probe = " public static E " + name + "_(boolean a, int n) { return ";
        String record = " implements Component<Book> { public E render() { ";
        return switch (kind) {
            case COMPONENT ->
                "record " + name + "(boolean a, int n)" + record + recursion(name) + body(false) + " } }" + probe
                        + "new " + name + "(a, n); }";
            case WRAPPER ->
                "record " + name + "(boolean a, int n, E children)" + record + body(true) + " } }" + probe + "new "
                        + name + "(a, n, NONE); }";
            case METHOD ->
                "static E " + name + "(boolean a, int n) { " + body(false) + " }" + probe + name + "(a, n); }";
            case CONSTANT ->
                "static final E " + name + " = " + markup(ROOT, 2, false, false) + ";" + probe + name + "; }";
            case PAGE -> probe + "<box>" + use(2, mode != Mode.LITERAL, false) + "</box>; }";
        };
    }

    private String recursion(String name) {
        return mode == Mode.TANGLED && random.nextInt(3) == 0
                ? "if (n > 0) { return <link><%s a={!a} n={n - 1}/></link>; } "
                        .formatted(name)
                        .replace("link", pick("em", "link", "box"))
                : "";
    }

    private String body(boolean places) {
        String one = markup(ROOT, 2, true, places);
        return switch (random.nextInt(5)) {
            case 0 -> "if (" + condition() + ") { return " + one + "; } return " + markup(ROOT, 2, true, places) + ";";
            case 1 -> "return " + condition() + " ? " + one + " : " + markup(ROOT, 2, true, places) + ";";
            case 2 -> "var local = " + one + "; return <%1$s>{local}</%1$s>;".formatted(pick("box", "link", "item"));
            default -> "return " + one + ";";
        };
    }

    /** Returns one expression. If it {@code places}, the children are somewhere in it. */
    private String markup(Place place, int depth, boolean hasData, boolean places) {
        List<ElementSpec> allowed = place.allowedElements().stream()
                .filter(element -> element.tagPattern() == null)
                .filter(element -> place.definitionsOf(element.tag()).get(0).equals(element))
                .toList();
        if (depth == 0 || allowed.isEmpty() || random.nextInt(5) == 0) {
            return "<>" + (places ? "{children}" : "") + (random.nextBoolean() ? use(0, hasData, false) : "") + "</>";
        }
        // Elements that take nearly anything come more often, or hardly a program would be right.
        ElementSpec element = allowed.get(random.nextBoolean() ? 0 : random.nextInt(allowed.size()));
        Place inside = place.enter(element);
        boolean isOrdered = Set.of("chapter", "shelf", "term-group").contains(element.id());
        StringBuilder content = new StringBuilder(isOrdered ? "{NONE}" : "");
        int count = random.nextInt(3) + (places ? 1 : 0);
        int childrenAt = places ? random.nextInt(count) : -1;
        for (int i = 0; i < count; i++) {
            content.append(child(inside, isOrdered ? 0 : depth - 1, hasData, i == childrenAt));
        }
        return "<" + element.tag() + ">" + content + "</" + element.tag() + ">";
    }

    private String child(Place place, int depth, boolean hasData, boolean places) {
        int choice = random.nextInt(7);
        if (choice < 2) {
            return use(depth, hasData, places);
        } else if (choice == 2 && hasData) {
            return "{" + condition() + " ? " + markup(place, depth, true, places) + " : "
                    + markup(place, depth, true, places) + "}";
        } else if (choice == 3 && hasData && !places && mode == Mode.TANGLED) {
            return "{IntStream.range(0, n).mapToObj(i" + depth + " -> " + markup(place, depth, false, false) + ")}";
        }
        return markup(place, depth, hasData, places);
    }

    private String use(int depth, boolean hasData, boolean places) {
        String children = places ? "{children}" : "";
        if (sources.isEmpty()) {
            return children;
        }
        Source used = sources.get(Math.max(random.nextInt(sources.size()), random.nextInt(sources.size())));
        reaches.addAll(used.reaches());
        String a = hasData ? pick("true", "false", "a", "!a", condition()) : pick("true", "false");
        String n = hasData && mode == Mode.TANGLED ? pick("0", "2", "n", "n - 1") : pick("0", "2");
        String attributes = " a={" + a + "} n={" + n + "}";
        return switch (used.kind()) {
            case WRAPPER ->
                "<" + used.name() + attributes + " children={"
                        + markup(ROOT, depth, hasData && mode == Mode.TANGLED, places) + "}/>";
            case COMPONENT -> children + "<" + used.name() + attributes + "/>";
            case METHOD -> children + "{" + used.name() + "(" + a + ", " + n + ")}";
            case CONSTANT, PAGE -> children + "{" + used.name() + "}";
        };
    }

    private String condition() {
        return mode == Mode.TANGLED
                ? pick("a", "!a", "n > 1", "n == 0", "a && n != 2", "a || n <= 0")
                : pick("a", "!a");
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }
}
