package dev.jsx4j.cli.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of a new host's project.
 *
 * @param id words in lower case, joined by hyphens
 * @param writesXml whether the XML writer is its renderer; otherwise it gets a factory of its own
 * @param version that of jsx4j
 */
public record HostSkeleton(String id, String packageName, boolean writesXml, String version) {
    private static final Pattern PLACEHOLDER = Pattern.compile("%(\\w+)%");
    private static final Pattern SOURCE_PATH = Pattern.compile(".*/(\\w+)\\.(java|jvx)");
    private static final Pattern COMMENT_OR_STRING = Pattern.compile("/\\*\\*.*\\*/|\"(\\\\.|[^\"\\\\])*\"");

    /** The class that the build generates beside the host's own. */
    private static final String FACTORIES_CLASS = "Tags";

    /** Returns the simple name of the host's class: {@code ReleaseNotes} for the id {@code release-notes}. */
    private String className() {
        return Pattern.compile("(?:^|-)(.)")
                .matcher(id)
                .replaceAll(wordStart -> wordStart.group(1).toUpperCase(Locale.ROOT));
    }

    /**
     * Returns a class that the project would declare though it needs the name for something else. With the id
     * {@code list} that is {@code List}, and with the id {@code host} it is {@code HostProvider}.
     */
    public Optional<String> clashingClass() throws IOException {
        Set<String> declared = new TreeSet<>();
        Set<String> used = new HashSet<>(Set.of(FACTORIES_CLASS));
        for (Map.Entry<String, String> file : resourcesByPath().entrySet()) {
            Matcher source = SOURCE_PATH.matcher(filled(file.getKey()));
            if (source.matches()) {
                declared.add(source.group(1));
                String code = COMMENT_OR_STRING.matcher(read(file.getValue())).replaceAll(" ");
                // A word that holds a placeholder keeps its percent signs, and so equals no class's name.
                Collections.addAll(used, code.split("[^\\w%]+"));
            }
        }
        return declared.stream().filter(used::contains).findFirst();
    }

    /** Returns the text of each file, by its path in the project. */
    public Map<String, String> files() throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        for (Map.Entry<String, String> file : resourcesByPath().entrySet()) {
            files.put(filled(file.getKey()), filled(read(file.getValue())));
        }
        return files;
    }

    private Map<String, String> resourcesByPath() {
        String kind = writesXml ? "xml/" : "text/";
        Map<String, String> resources = new LinkedHashMap<>();
        resources.put("pom.xml", "pom.xml");
        resources.put("README.md", "README.md");
        resources.put(".gitignore", "gitignore");
        resources.put("sample.json", "sample.json");
        resources.put("src/main/resources/%path%/schema.json", kind + "schema.json");
        resources.put("src/main/resources/META-INF/services/dev.jsx4j.spi.HostProvider", "services");
        resources.put("src/main/java/%path%/%Host%.java", kind + "Host.java");
        resources.put("src/main/java/%path%/%Host%Provider.java", kind + "Provider.java");
        if (!writesXml) {
            resources.put("src/main/java/%path%/%Host%Factory.java", kind + "Factory.java");
        }
        resources.put("src/test/java/%path%/%Host%Sample.jvx", kind + "Sample.jvx");
        resources.put("src/test/java/%path%/%Host%Test.java", kind + "Test.java");
        resources.put("src/test/java/%path%/%Host%ContractTest.java", "ContractTest.java");
        return resources;
    }

    private String filled(String text) {
        Map<String, String> values = Map.ofEntries(
                Map.entry("id", id),
                Map.entry("Host", className()),
                Map.entry("package", packageName),
                Map.entry("path", packageName.replace('.', '/')),
                Map.entry("library", writesXml ? "jsx4j-xml" : "jsx4j-core"),
                Map.entry("version", version));
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(found.group(1)))));
    }

    /** The resources end in {@code .txt}, so that no tool takes them for sources of this project. */
    private static String read(String resource) throws IOException {
        try (InputStream in = HostSkeleton.class.getResourceAsStream(resource + ".txt")) {
            return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8);
        }
    }
}
