package dev.jsx4j.html.internal.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The syntax of URLs, as strict as the URL standard is with authors. Browsers forgive much more. */
public final class UrlSyntax {
    private static final String NEEDS_ENCODING = "\"<>[\\]^`{|}";
    private static final int MAX_PORT = 65_535;

    private UrlSyntax() {}

    /** Returns what to do about the first fault of a URL, or {@code null} if it has none. */
    public static @Nullable String fault(String padded) {
        String url = Tokens.strip(padded);
        String scheme = schemeOf(url);
        if (scheme.equals("javascript")) {
            return null;
        }
        int rest = scheme.isEmpty() ? 0 : scheme.length() + 1;
        boolean needsHost = scheme.equals("http") || scheme.equals("https");
        if (url.startsWith("//", rest) && (needsHost || scheme.isEmpty())) {
            int end = rest + 2;
            while (end < url.length() && "/?#".indexOf(url.charAt(end)) < 0) {
                end++;
            }
            String fault = authorityFault(url.substring(rest + 2, end));
            return fault != null ? fault : characterFault(url, end);
        } else if (needsHost) {
            return "Write // and a host after " + scheme + ":.";
        }
        int ipv6End = url.startsWith("//[", rest) ? url.indexOf(']') + 1 : 0;
        return characterFault(url, Math.max(rest, ipv6End));
    }

    /** Returns the scheme in lower case, or nothing if the URL is relative. */
    public static String schemeOf(String url) {
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (c == ':') {
                return Tokens.lowerCase(url.substring(0, i));
            } else if (!isLetter && (i == 0 || "0123456789+-.".indexOf(c) < 0)) {
                break;
            }
        }
        return "";
    }

    private static @Nullable String authorityFault(String authority) {
        String hostAndPort = authority.substring(authority.lastIndexOf('@') + 1);
        int colon = hostAndPort.indexOf(':', hostAndPort.indexOf(']') + 1);
        String host = colon < 0 ? hostAndPort : hostAndPort.substring(0, colon);
        if (host.isEmpty()) {
            return "Write a host after //.";
        } else if (colon >= 0 && !isPort(hostAndPort.substring(colon + 1))) {
            return "A port is a number up to " + MAX_PORT + ".";
        }
        return host.startsWith("[") && host.endsWith("]") ? null : characterFault(host, 0);
    }

    private static boolean isPort(String digits) {
        int port = 0;
        for (int i = 0; i < digits.length() && port <= MAX_PORT; i++) {
            char c = digits.charAt(i);
            port = c >= '0' && c <= '9' ? port * 10 + (c - '0') : MAX_PORT + 1;
        }
        return port <= MAX_PORT;
    }

    private static @Nullable String characterFault(String url, int start) {
        boolean inFragment = false;
        for (int i = start; i < url.length(); i++) {
            char c = url.charAt(i);
            boolean isLonePercent = c == '%' && !(isHexDigit(url, i + 1) && isHexDigit(url, i + 2));
            if (c <= ' ' || c == 0x7f || NEEDS_ENCODING.indexOf(c) >= 0 || isLonePercent || (c == '#' && inFragment)) {
                return String.format(Locale.ROOT, "Write %s as %%%02X.", Tokens.quote(String.valueOf(c)), (int) c);
            }
            inFragment |= c == '#';
        }
        return null;
    }

    private static boolean isHexDigit(String text, int index) {
        return index < text.length() && "0123456789abcdefABCDEF".indexOf(text.charAt(index)) >= 0;
    }
}
