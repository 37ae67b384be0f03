package dev.jsx4j.html.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The candidates of a {@code srcset}.
 *
 * @param descriptors one for each candidate, such as {@code 2x} or {@code 640w}
 */
public record SourceSet(List<String> urls, List<String> descriptors) {
    private static final Pattern DESCRIPTOR = Pattern.compile("0*+[1-9][0-9]*+w|[0-9.]++([eE][+-]?[0-9]++)?x");

    /** A URL runs to the next white space, so it may hold commas. */
    public static SourceSet parse(String text) {
        List<String> urls = new ArrayList<>();
        List<String> descriptors = new ArrayList<>();
        int i = 0;
        while (i <= text.length()) {
            while (i < text.length() && Tokens.isSpace(text.charAt(i))) {
                i++;
            }
            int urlEnd = i;
            while (urlEnd < text.length() && !Tokens.isSpace(text.charAt(urlEnd))) {
                urlEnd++;
            }
            if (urlEnd > i && text.charAt(urlEnd - 1) == ',') {
                urlEnd--;
            }
            int comma = text.indexOf(',', urlEnd);
            int end = comma < 0 ? text.length() : comma;
            String descriptor = Tokens.strip(text.substring(urlEnd, end));
            urls.add(text.substring(i, urlEnd));
            descriptors.add(descriptor.isEmpty() ? "1x" : descriptor);
            i = end + 1;
        }
        return new SourceSet(urls, descriptors);
    }

    public boolean hasWidths() {
        return descriptors.get(0).endsWith("w");
    }

    /** Returns what to do about its first fault, or {@code null} if it has none. */
    public @Nullable String fault() {
        if (urls.contains("")) {
            return "Each candidate starts with a URL.";
        } else if (!descriptors.stream().allMatch(DESCRIPTOR.asMatchPredicate())) {
            return "A URL is followed by a width such as 640w, or a density such as 2x.";
        } else if (descriptors.stream().anyMatch(descriptor -> descriptor.endsWith("w") != hasWidths())) {
            return "Give widths for all candidates, or for none.";
        } else if (!Tokens.areDistinct(descriptors)) {
            return "Give each candidate a width or density of its own.";
        }
        return urls.stream()
                .map(UrlSyntax::fault)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
