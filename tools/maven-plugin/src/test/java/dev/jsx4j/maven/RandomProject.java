package dev.jsx4j.maven;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A few templates and Java files that use each other at random. Each file is a form with blanks such as {@code $BODY},
 * and an edit fills one blank anew, or adds or removes a file.
 */
final class RandomProject {
    private static final int TEMPLATES = 7;
    private static final int JAVA_FILES = 3;
    private static final Pattern BLANK = Pattern.compile("\\$([A-Z]+)");
    private static final String HEADER =
            "package app; import com.acme.note.Note; import dev.jsx4j.*; import java.util.*;\n";

    /** In these forms and fillings, {@code #} is the file's own number, and {@code T?} and {@code J?} are any file. */
    private static final String TEMPLATE = """
            $GAP
            record T#($NUMBER n) implements Component<Note> {
                static final boolean WIDE = $FLAG;
                public Element<Note> render() { return $BODY; }
                static Element<Note> Part() { return $PART; }
            }
            record AuxT#() implements Component<Note> { public Element<Note> render() { return $AUX; } }
            """;

    private static final String JAVA = """
            class J# extends $PARENT {
                static J? next;
                $VALUE value;
                $HOLDS static Element<Note> make() { return $MADE; }
            }
            """;

    private static final List<String> MARKUP = List.of(
            "<line>a</line>",
            "<line>b</line>",
            "<>a</>",
            "<>b</>",
            "<T? n={1}/>",
            "<T? {...new T?(1)}/>",
            "<T?.Part/>",
            "<line><T? n={1}/></line>",
            "<line><AuxT?/></line>",
            "<line>{J?.make()}</line>",
            "<>{J?.next.value}</>",
            "<>{List.of(1)}</>",
            "T?.WIDE ? <line/> : <>a</>",
            "<>{Late.NAME}</>");

    private static final Map<String, List<String>> FILLINGS = Map.of(
            "GAP", List.of("", "\n", "// A comment.", "", "\n\n", "class {"),
            "NUMBER", List.of("int", "Integer", "int", "Integer", "String"),
            "FLAG", List.of("true", "false", "!T0.WIDE"),
            "BODY", MARKUP,
            "PART", MARKUP,
            "AUX", MARKUP,
            "PARENT", List.of("Object", "Thread", "Object", "Missing"),
            "VALUE", List.of("String", "int", "T?", "Thread"),
            "HOLDS", List.of("", "", "", "@Holds(\"line\")"),
            "MADE", List.of("new T?(1)", "T?.Part()", "new AuxT?()", "Elements.fragment(\"a\")"));

    /** Files that come and go. One gives {@code List} another meaning. */
    private static final Map<String, String> OPTIONAL = new TreeMap<>(Map.of(
            "List.java", "class List { static T0 of(int n) { return new T0(n); } }",
            "Late.java", "class Late { static final String NAME = \"\"; }",
            "Spare.jvx", "class Spare { Object value = <line><T1 n={1}/></line>; }"));

    private final Random random;
    private final Map<String, String> forms = new TreeMap<>();
    private Map<String, String> filled = new TreeMap<>();
    private Map<String, String> beforeEdit = Map.of();

    /** Starts without a fault, and with chains of three, whose last template sees the first only through the second. */
    RandomProject(int seed) {
        random = new Random(seed);
        for (int i = 0; i < TEMPLATES; i++) {
            add("T" + i + ".jvx", TEMPLATE.replace("#", "" + i));
            String before = "<T" + (i - 1) + " n={1}/>";
            filled.put(
                    "T" + i + ".jvx$BODY",
                    List.of("<>a</>", before, "<line>" + before + "</line>").get(i % 3));
        }
        for (int i = 0; i < JAVA_FILES; i++) {
            add("J" + i + ".java", JAVA.replace("#", "" + i));
        }
    }

    /** Returns the text of each file by its name. */
    Map<String, String> files() {
        Map<String, String> files = new HashMap<>();
        forms.forEach((name, form) -> files.put(
                name,
                HEADER
                        + BLANK.matcher(form)
                                .replaceAll(blank -> Matcher.quoteReplacement(filled.get(name + blank.group())))));
        OPTIONAL.keySet().stream()
                .filter(filled::containsKey)
                .forEach(name -> files.put(name, HEADER + OPTIONAL.get(name)));
        return files;
    }

    void edit(int count) {
        beforeEdit = new TreeMap<>(filled);
        for (int i = 0; i < count; i++) {
            if (random.nextInt(8) == 0) {
                filled.compute(pick(List.copyOf(OPTIONAL.keySet())), (name, present) -> present == null ? "" : null);
            } else if (random.nextInt(4) == 0) {
                filled.put("T" + 3 * random.nextInt(2) + ".jvx$BODY", pick(MARKUP.subList(0, 4)));
            } else {
                String blank = pick(filled.keySet().stream()
                        .filter(key -> key.contains("$"))
                        .toList());
                filled.put(blank, withFiles(pick(FILLINGS.get(blank.substring(blank.indexOf('$') + 1)))));
            }
        }
    }

    void undo() {
        filled = new TreeMap<>(beforeEdit);
    }

    private void add(String name, String form) {
        forms.put(name, withFiles(form));
        BLANK.matcher(form)
                .results()
                .forEach(blank -> filled.put(
                        name + blank.group(),
                        withFiles(FILLINGS.get(blank.group(1)).get(0))));
    }

    private String withFiles(String text) {
        return text.replace("T?", "T" + random.nextInt(TEMPLATES)).replace("J?", "J" + random.nextInt(JAVA_FILES));
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
