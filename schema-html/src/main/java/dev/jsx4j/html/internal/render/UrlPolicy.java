package dev.jsx4j.html.internal.render;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which URLs an attribute takes from data: relative ones, and those with a scheme that is known to run nothing.
 *
 * @param isList whether the value holds several URLs
 * @param isMedia whether the browser only shows or plays what the URL gives
 */
record UrlPolicy(boolean isList, boolean isMedia) {
    static final String INERT = "about:invalid#unsafe-url";

    private static final Set<String> SAFE_SCHEMES =
            Set.of("http", "https", "mailto", "tel", "sms", "ftp", "ftps", "geo", "webcal", "xmpp", "urn", "cid");
    private static final Pattern MEDIA_DATA = Pattern.compile("(?i)\\s*+data:(image/|audio/|video/|text/vtt)");
    /** What may stand before a URL in a list, with no space between: the width or density of the one before. */
    private static final Pattern DESCRIPTOR = Pattern.compile("^([0-9.]++[a-z])?,++");

    /** Returns the policy for an attribute with these traits, or {@code null} if it holds no URL. */
    static @Nullable UrlPolicy of(Map<String, Object> traits) {
        boolean isList = traits.containsKey("urlList");
        return isList || traits.containsKey("url") ? new UrlPolicy(isList, traits.containsKey("media")) : null;
    }

    boolean allows(String value) {
        if (!isList) {
            return allowsOne(value);
        }
        for (StringTokenizer words = new StringTokenizer(value); words.hasMoreTokens(); ) {
            if (!allowsOne(DESCRIPTOR.matcher(words.nextToken()).replaceFirst(""))) {
                return false;
            }
        }
        return true;
    }

    private boolean allowsOne(String url) {
        if (url.isEmpty() || url.charAt(0) == '/' || url.startsWith("https:")) {
            return true;
        }
        String scheme = schemeOf(url);
        return scheme == null
                || SAFE_SCHEMES.contains(scheme)
                || (isMedia && (scheme.equals("blob") || MEDIA_DATA.matcher(url).lookingAt()));
    }

    /** Finds the scheme as a browser does, which passes over control characters before it and line breaks in it. */
    private static @Nullable String schemeOf(String url) {
        int colon = url.indexOf(':');
        if (colon < 0) {
            return null;
        }
        StringBuilder scheme = new StringBuilder();
        for (int i = 0; i < colon; i++) {
            char c = url.charAt(i);
            boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            boolean mayFollow = (c >= '0' && c <= '9') || c == '+' || c == '-' || c == '.';
            if (isLetter || (mayFollow && !scheme.isEmpty())) {
                scheme.append(c);
            } else if (scheme.isEmpty() ? c > ' ' : c >= ' ') {
                return null;
            }
        }
        return scheme.isEmpty() ? null : scheme.toString().toLowerCase(Locale.ROOT);
    }
}
