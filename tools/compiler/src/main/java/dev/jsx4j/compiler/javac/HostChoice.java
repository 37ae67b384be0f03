package dev.jsx4j.compiler.javac;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.tooling.Checker;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The host of a file: the one whose class it imports, else the only one.
 *
 * @param imported the hosts that it imports in the most specific way that it imports any
 */
record HostChoice(Header header, List<Checker> imported, List<Checker> available) {
    /** The form of a bundled host's class, from which the name of its artifact follows. */
    private static final Pattern BUNDLED_HOST = Pattern.compile("dev\\.jsx4j\\.([a-z]+)\\.([A-Z][a-z]+)");

    static HostChoice of(Header header, List<Checker> available) {
        List<Predicate<String>> ways = List.of(
                host -> imports(header, host::equals),
                host -> imports(
                        header, name -> name.equals(Sources.packageOf(host) + ".*") || name.startsWith(host + ".")),
                host -> Sources.packageOf(host).equals(header.packageName()));
        for (Predicate<String> way : ways) {
            List<Checker> imported = available.stream()
                    .filter(schema -> way.test(schema.vocabulary().hostName()))
                    .toList();
            if (!imported.isEmpty()) {
                return new HostChoice(header, imported, available);
            }
        }
        return new HostChoice(header, List.of(), available);
    }

    static boolean isBundled(Checker schema) {
        return BUNDLED_HOST.matcher(schema.vocabulary().hostName()).matches();
    }

    @Nullable
    Checker schema() {
        List<Checker> candidates = imported.isEmpty() ? available : imported;
        return candidates.size() == 1 ? candidates.get(0) : null;
    }

    /** Says why there is no {@link #schema()} for the markup at a place. */
    Problem problem(Location markup) {
        if (!imported.isEmpty()) {
            return new Problem(
                    markup,
                    CompilerCodes.AMBIGUOUS_HOST,
                    "a file has one host, but this one imports " + String.join(" and ", hostNames(imported)),
                    "Import only the host of this file's markup, and write the other's class with its package."
                            + " Put the other's markup in a file of its own.");
        } else if (!available.isEmpty()) {
            String missing = missingArtifact();
            return new Problem(
                    markup,
                    Codes.NO_HOST,
                    "this file imports no host, and the classpath has several",
                    "Import " + Wording.anyOf(hostNames(available)) + "."
                            + (missing == null ? "" : " Or add the dependency " + missing + "."));
        }
        String missing = missingArtifact();
        return new Problem(
                markup,
                Codes.NO_HOST,
                "there is no schema on the classpath, so no tag is known",
                missing != null
                        ? "Add the dependency " + missing + "."
                        : "Add your host's schema as a dependency: one of dev.jsx4j:jsx4j-schema-*, or your own.");
    }

    private @Nullable String missingArtifact() {
        for (Header.Import each : header.imports()) {
            Matcher name = BUNDLED_HOST.matcher(each.name());
            if (name.matches() && name.group(1).startsWith(name.group(2).toLowerCase(Locale.ROOT))) {
                return "dev.jsx4j:jsx4j-schema-" + name.group(2).toLowerCase(Locale.ROOT);
            }
        }
        return null;
    }

    private static List<String> hostNames(List<Checker> schemas) {
        return schemas.stream().map(schema -> schema.vocabulary().hostName()).toList();
    }

    private static boolean imports(Header header, Predicate<String> name) {
        return header.imports().stream().map(Header.Import::name).anyMatch(name);
    }
}
