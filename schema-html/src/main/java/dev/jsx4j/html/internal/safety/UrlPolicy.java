package dev.jsx4j.html.internal.safety;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.syntax.Tokens;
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
public record UrlPolicy(boolean isList, boolean isMedia) {
    /** What is written in place of a URL that is not taken. A browser goes nowhere with it. */
    public static final String INERT = "about:invalid#unsafe-url";

    private static final Set<String> SAFE_SCHEMES =
            Set.of("http", "https", "mailto", "tel", "sms", "ftp", "ftps", "geo", "webcal", "xmpp", "urn", "cid");
    /** The schemes whose URLs are, or can carry, a script or a whole page. No renderer can admit them. */
    private static final Set<String> SCRIPT_SCHEMES =
            Set.of("javascript", "vbscript", "livescript", "data", "blob", "filesystem", "jar", "view-source");

    /** Holds the patterns, so that they are compiled only once a page needs one. */
    private static final class Patterns {
        static final Pattern MEDIA_DATA = Pattern.compile("(?i)\\s*+data:(image/|audio/|video/|text/vtt)");
        /** What may stand before a URL in a list, with no space between: the width or density of the one before. */
        static final Pattern DESCRIPTOR = Pattern.compile("^([0-9.]++[a-z])?,++");
    }

    /** Returns the policy for an attribute with these traits, or {@code null} if it holds no URL. */
    static @Nullable UrlPolicy of(Map<String, Object> traits) {
        boolean isList = traits.containsKey("urlList");
        return isList || traits.containsKey("url") ? new UrlPolicy(isList, traits.containsKey("media")) : null;
    }

    /**
     * Returns a scheme that an application wants to admit, in lower case.
     *
     * @throws IllegalArgumentException if it is no scheme, or could run script
     */
    public static String admissible(String scheme) {
        String name = Tokens.lowerCase(scheme);
        if (!name.equals(schemeOf(name + ":"))) {
            throw new IllegalArgumentException(
                    Tokens.quote(scheme) + " is not a URL scheme. Write its name alone, such as \"whatsapp\".");
        } else if (SCRIPT_SCHEMES.contains(name)) {
            throw new IllegalArgumentException("A " + name + ": URL can run script, so data never gives one. "
                    + "Pass Trusted.of(url) for a URL that you can vouch for.");
        }
        return name;
    }

    /** Returns the report of a replaced URL. It names the scheme alone, since the rest may be a secret. */
    public static Problem replacement(Location location, String tag, String attribute, String data) {
        String scheme = schemeOf(data);
        boolean isAdmissible = scheme != null && !SCRIPT_SCHEMES.contains(scheme) && !SAFE_SCHEMES.contains(scheme);
        return new Problem(
                location,
                HtmlCodes.UNSAFE_URL,
                "'" + attribute + "' of <" + tag + "> is written as " + INERT + ", since "
                        + (isAdmissible ? "the scheme " + Tokens.quote(String.valueOf(scheme)) : "its URL's scheme")
                        + " is not known to be safe",
                isAdmissible
                        ? "If such URLs are meant, admit the scheme with the renderer's withUrlSchemes(...)."
                        : "Pass Trusted.of(...) if you can vouch for the URL.");
    }

    boolean allows(String value, Set<String> moreSchemes) {
        if (!isList) {
            return allowsOne(value, moreSchemes);
        }
        for (StringTokenizer words = new StringTokenizer(value); words.hasMoreTokens(); ) {
            if (!allowsOne(Patterns.DESCRIPTOR.matcher(words.nextToken()).replaceFirst(""), moreSchemes)) {
                return false;
            }
        }
        return true;
    }

    private boolean allowsOne(String url, Set<String> moreSchemes) {
        if (url.isEmpty() || url.charAt(0) == '/' || url.startsWith("https:")) {
            return true;
        }
        String scheme = schemeOf(url);
        return scheme == null
                || SAFE_SCHEMES.contains(scheme)
                || moreSchemes.contains(scheme)
                || (isMedia
                        && (scheme.equals("blob")
                                || Patterns.MEDIA_DATA.matcher(url).lookingAt()));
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
