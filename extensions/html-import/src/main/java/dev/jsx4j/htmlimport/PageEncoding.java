package dev.jsx4j.htmlimport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Finds the encoding that a page was saved in, and makes the page declare UTF-8, which the renderer writes. */
final class PageEncoding {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern CHARSET_IN_CONTENT = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([\\w.:-]+)");
    private static final String DECLARATIONS = "meta[charset], meta[http-equiv=content-type][content]";

    /** Browsers read these names as larger encodings than Java does. */
    private static final Map<String, String> SUPERSETS = Map.of(
            ISO_8859_1.name(),
            "windows-1252",
            US_ASCII.name(),
            "windows-1252",
            "ISO-8859-9",
            "windows-1254",
            "GB2312",
            "GB18030",
            "GBK",
            "GB18030",
            "Shift_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949");

    private PageEncoding() {}

    /** Returns the page's text, with each line ended by a line feed, as a browser's parser sees it. */
    static String decode(byte[] source, ImportNotes notes) {
        Charset charset = encodingOf(source, notes);
        if (!isValid(source, charset)) {
            notes.add("some bytes are not valid " + charset + ". As in a browser, they became U+FFFD.");
        }
        return new String(source, charset).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    }

    static void declareUtf8(Element root, ImportNotes notes) {
        for (Element meta : root.select(DECLARATIONS)) {
            String declared = declaredBy(meta);
            if (!declared.isEmpty() && !declared.equalsIgnoreCase("utf-8")) {
                if (meta.hasAttr("charset")) {
                    meta.attr("charset", "utf-8");
                } else {
                    meta.attr("content", "text/html; charset=utf-8");
                }
                notes.add("the page declared the encoding " + declared + ". It now declares UTF-8, as it is rendered.");
            }
        }
    }

    private static Charset encodingOf(byte[] source, ImportNotes notes) {
        String bytes = new String(source, ISO_8859_1);
        if (bytes.startsWith("\u00fe\u00ff") || bytes.startsWith("\u00ff\u00fe")) {
            return UTF_16;
        }
        // A saved page often declares an encoding that its server overrode, and other encodings are hardly ever valid
        // UTF-8 by chance. ISO-2022 is the exception: it is all ASCII, and is told by its escape characters.
        if (bytes.startsWith("\u00ef\u00bb\u00bf") || (isValid(source, UTF_8) && bytes.indexOf(0x1B) < 0)) {
            return UTF_8;
        }
        Element meta = Jsoup.parse(bytes).selectFirst(DECLARATIONS);
        try {
            String name = Charset.forName(meta == null ? "" : declaredBy(meta)).name();
            // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
            return name.startsWith("UTF-") ? UTF_8 : Charset.forName(SUPERSETS.getOrDefault(name, name));
        } catch (IllegalArgumentException undeclaredOrUnknown) {
            if (isValid(source, UTF_8)) {
                return UTF_8;
            }
            notes.add("the page is not UTF-8 and names no known encoding, so it was read as windows-1252.");
            return WINDOWS_1252;
        }
    }

    private static String declaredBy(Element meta) {
        Matcher inContent = CHARSET_IN_CONTENT.matcher(meta.attr("content"));
        return meta.hasAttr("charset") ? meta.attr("charset").strip() : inContent.find() ? inContent.group(1) : "";
    }

    private static boolean isValid(byte[] source, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(source));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
