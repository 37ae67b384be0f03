package dev.jsx4j.html.internal.syntax;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the URL standard asks of a URL's scheme and host, beyond the characters that {@link UrlSyntax} looks at. */
public final class UrlParts {
    private static final Set<String> NETWORK_SCHEMES = Set.of("http", "https", "ftp", "ws", "wss");
    private static final Pattern DATA = Pattern.compile("(?is)data:\\s*+([\\w.+-]++/[\\w.+-]++)?\\s*+(;[^,]*+)?,.*");
    private static final Pattern FORBIDDEN_IN_HOST = Pattern.compile("[\\x00-\\x20#%/:<>?@\\[\\\\\\]^|\\x7f]");
    /** Browsers take such a host for an IPv4 address, and read 010 as octal and 0x10 as hex. */
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(?i)(.*\\.)?([0-9]++|0x[0-9a-f]*+)\\.?");

    private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");

    private UrlParts() {}

    /** Returns what to do about the first fault of a URL, or {@code null} if it has none. */
    public static @Nullable String fault(String padded) {
        String url = Tokens.strip(padded);
        String scheme = UrlSyntax.schemeOf(url);
        int rest = scheme.isEmpty() ? 0 : scheme.length() + 1;
        if (scheme.equals("javascript")) {
            return null;
        } else if (url.codePoints().anyMatch(UrlParts::isNeverInUrl)) {
            return "Percent-encode its control characters.";
        } else if (scheme.equals("data")) {
            return DATA.matcher(url).matches() ? null : "Write a media type and a comma after data:.";
        } else if (!url.startsWith("//", rest)) {
            return NETWORK_SCHEMES.contains(scheme) || scheme.equals("file") ? "Write // after " + scheme + ":." : null;
        }
        boolean hasHost = scheme.isEmpty() || NETWORK_SCHEMES.contains(scheme);
        return hasHost ? authorityFault(url.substring(rest + 2).split("[/?#]", 2)[0]) : null;
    }

    private static @Nullable String authorityFault(String authority) {
        if (authority.contains("@")) {
            return "Leave out the user name and password.";
        }
        String host = authority.replaceFirst(":[0-9]*+$", "");
        boolean isValid = host.startsWith("[") ? isIpv6(host) : isDomainOrIpv4(host);
        return isValid ? null : "Its host must be a domain name or an IP address.";
    }

    private static boolean isIpv6(String bracketed) {
        try {
            return new URI("//" + bracketed).getHost() != null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static boolean isDomainOrIpv4(String encoded) {
        try {
            String decoded = URLDecoder.decode(encoded.replace("+", "%2B"), StandardCharsets.UTF_8);
            String host = IDN.toASCII(decoded, IDN.ALLOW_UNASSIGNED);
            if (ENDS_IN_NUMBER.matcher(host).matches()) {
                return IPV4.matcher(host).matches();
            }
            return !host.isEmpty() && !FORBIDDEN_IN_HOST.matcher(host).find();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** These are the C1 controls and Unicode's noncharacters. */
    private static boolean isNeverInUrl(int c) {
        return (c >= 0x80 && c <= 0x9f) || (c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) == 0xfffe;
    }
}
