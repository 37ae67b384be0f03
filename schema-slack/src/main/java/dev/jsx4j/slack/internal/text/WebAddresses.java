package dev.jsx4j.slack.internal.text;

import java.util.HexFormat;

/** Which URLs data may give, and how one is written inside a mrkdwn reference. */
public final class WebAddresses {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private WebAddresses() {}

    public static boolean isWeb(String url) {
        return hasScheme(url, "https://") || hasScheme(url, "http://");
    }

    public static boolean isWebOrMail(String url) {
        return isWeb(url) || hasScheme(url, "mailto:");
    }

    /** Returns whether mrkdwn reads a link to this target as a mention. */
    public static boolean isMention(String target) {
        return target.startsWith("!") || target.startsWith("@") || target.startsWith("#");
    }

    /** Returns a URL in which nothing ends a reference or one of its parts. What is encoded stays as it is. */
    public static String target(String url) {
        StringBuilder escaped = null;
        int start = 0;
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (CharClasses.is(c, CharClasses.TARGET)) {
                escaped = escaped != null ? escaped : new StringBuilder();
                escaped.append(url, start, i).append(c == '&' ? "&amp;" : "%" + HEX.toHexDigits((byte) c));
                start = i + 1;
            }
        }
        return escaped == null ? url : escaped.append(url, start, url.length()).toString();
    }

    /** Compares ASCII alone, since Unicode's case rules would take a long s for an s. */
    private static boolean hasScheme(String url, String scheme) {
        if (url.length() <= scheme.length()) {
            return false;
        } else if (url.startsWith(scheme)) {
            return true;
        }
        for (int i = 0; i < scheme.length(); i++) {
            char c = url.charAt(i);
            if ((c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != scheme.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
