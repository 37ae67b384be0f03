package dev.jsx4j.htmlimport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/**
 * Finds the elements for which CSS may make white space matter, such as an {@code li} that is laid out inline. It reads
 * {@code style} attributes and elements, and linked sheets that lie beside the page, and fetches nothing. It ignores
 * the cascade and media queries: a rule that might apply counts, which at worst keeps a space that never shows.
 */
final class PageStyles {
    /** What CSS can do to an element, with the declarations that do it and the class names that usually do. */
    enum Effect {
        INLINE("display\\s*:\\s*(inline|contents)", "inline"),
        OUT_OF_FLOW("display\\s*:\\s*none|float\\s*:\\s*(left|right)|position\\s*:\\s*(absolute|fixed)", "(?!)"),
        KEEPS_SPACES("white-space(-collapse)?\\s*:\\s*(pre|break-spaces)", "whitespace-(pre|break)|pre-?(wrap|line)"),
        /** A {@code ::before} or {@code ::after} puts something in its line, such as the caret after "Menu ". */
        ADDS_CONTENT(
                "(?s)\\A(?!.*(display\\s*:\\s*(block|table)|absolute)).*(?<![\\w-])content\\s*:",
                "dropdown-toggle|\\b(fa|bi|icon|glyphicon)-");

        private final Pattern declaration;
        private final Pattern className;

        Effect(String declaration, String className) {
            this.declaration = Pattern.compile(declaration, Pattern.CASE_INSENSITIVE);
            this.className = Pattern.compile(className);
        }
    }

    private static final long LARGEST_SHEET = 8 << 20;
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)|<!--|-->");
    private static final Pattern RULE = Pattern.compile("(?:^|(?<=[{};]))([^{};]++)\\{([^{}]*+)}");
    private static final Pattern PSEUDO_ELEMENT = Pattern.compile("::?(before|after)");
    private static final Pattern STATE =
            Pattern.compile("(?<!\\\\):(hover|focus[a-z-]*|active|checked|target|link|visited)");

    private final Element root;
    private final Map<Effect, Set<Element>> affected = new EnumMap<>(Effect.class);

    PageStyles(Element root, String fileName) {
        this.root = root;
        root.select("style").forEach(style -> read(style.data() + style.wholeText()));
        root.select("link[rel~=(?i)stylesheet][href]").forEach(link -> read(sheetBeside(fileName, link.attr("href"))));
    }

    boolean mayHave(Element element, Effect effect) {
        return affected.getOrDefault(effect, Set.of()).contains(element)
                || effect.declaration.matcher(element.attr("style")).find()
                || effect.className.matcher(element.className()).find();
    }

    private void read(String css) {
        Matcher rule = RULE.matcher(COMMENT.matcher(css).replaceAll(""));
        while (rule.find()) {
            for (Effect effect : Effect.values()) {
                if (effect.declaration.matcher(rule.group(2)).find()) {
                    affected.computeIfAbsent(effect, key -> Collections.newSetFromMap(new IdentityHashMap<>()))
                            .addAll(select(rule.group(1), effect == Effect.ADDS_CONTENT));
                }
            }
        }
    }

    /** Applies either the selectors that have {@code ::before} or {@code ::after}, or the others. */
    private List<Element> select(String selectors, boolean pseudoElements) {
        List<Element> found = new ArrayList<>();
        for (String selector : selectors.split(",(?![^(]*\\))", -1)) {
            Matcher pseudo = PSEUDO_ELEMENT.matcher(selector);
            if (pseudo.find() == pseudoElements) {
                try {
                    found.addAll(
                            root.select(STATE.matcher(pseudo.replaceAll("")).replaceAll("")));
                } catch (Selector.SelectorParseException | IllegalArgumentException e) {
                    // An at-rule, a keyframe or a selector that jsoup lacks: it selects nothing.
                }
            }
        }
        return found;
    }

    /** Returns the text of a sheet that a relative URL names, or nothing if there is no such file. */
    private static String sheetBeside(String fileName, String url) {
        String path = url.replaceFirst("(?s)[?#].*", "");
        if (!path.matches("[^/\\\\:][^:]*\\.css")) {
            return "";
        }
        try {
            Path sheet = Path.of(fileName).resolveSibling(path);
            return Files.isRegularFile(sheet) && Files.size(sheet) <= LARGEST_SHEET
                    ? new String(Files.readAllBytes(sheet), UTF_8)
                    : "";
        } catch (IOException | InvalidPathException e) {
            return "";
        }
    }
}
