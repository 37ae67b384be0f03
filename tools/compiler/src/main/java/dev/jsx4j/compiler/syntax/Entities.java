package dev.jsx4j.compiler.syntax;

import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.internal.Suggestions;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the character references that JSX has: numeric ones, and 253 names. */
final class Entities {
    private static final Pattern REFERENCE = Pattern.compile("&(?:#([0-9]++)|#x(\\p{XDigit}++)|(\\w++));");

    /**
     * The code point of each name. In the table, a name without a number has the one after that of the name before it.
     */
    private static final Map<String, Integer> NAMED = table("""
            quot=34 amp=38 apos lt=60 gt=62 nbsp=160 iexcl cent pound curren yen brvbar sect uml copy ordf laquo not
            shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34
            iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc
            Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
            agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth
            ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml OElig=338
            oelig Scaron=352 scaron Yuml=376 fnof=402 circ=710 tilde=732 Alpha=913 Beta Gamma Delta Epsilon Zeta Eta
            Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho Sigma=931 Tau Upsilon Phi Chi Psi Omega alpha=945 beta
            gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi
            chi psi omega thetasym=977 upsih piv=982 ensp=8194 emsp thinsp=8201 zwnj=8204 zwj lrm rlm ndash=8211 mdash
            lsquo=8216 rsquo sbquo ldquo=8220 rdquo bdquo dagger=8224 Dagger bull hellip=8230 permil=8240 prime=8242
            Prime lsaquo=8249 rsaquo oline=8254 frasl=8260 euro=8364 image=8465 weierp=8472 real=8476 trade=8482
            alefsym=8501 larr=8592 uarr rarr darr harr crarr=8629 lArr=8656 uArr rArr dArr hArr forall=8704 part=8706
            exist empty=8709 nabla=8711 isin notin ni=8715 prod=8719 sum=8721 minus lowast=8727 radic=8730 prop=8733
            infin ang=8736 and=8743 or cap cup int there4=8756 sim=8764 cong=8773 asymp=8776 ne=8800 equiv le=8804 ge
            sub=8834 sup nsub sube=8838 supe oplus=8853 otimes=8855 perp=8869 sdot=8901 lceil=8968 rceil lfloor rfloor
            lang=9001 rang loz=9674 spades=9824 clubs=9827 hearts=9829 diams
            """);

    private Entities() {}

    /** Returns a range of the input with its references decoded. An unknown name stays as it is, as in TypeScript. */
    static String decode(ParserState in, int start, int end) {
        StringBuilder decoded = new StringBuilder(end - start);
        Matcher reference = REFERENCE.matcher(in.text).region(start, end);
        int copied = start;
        while (reference.find()) {
            int codePoint = reference.group(3) != null ? named(in, reference) : numbered(in, reference);
            if (codePoint >= 0) {
                decoded.append(in.text, copied, reference.start()).appendCodePoint(codePoint);
                copied = reference.end();
            }
        }
        return decoded.append(in.text, copied, end).toString();
    }

    private static int named(ParserState in, Matcher reference) {
        String name = reference.group(3);
        Integer codePoint = NAMED.get(name);
        if (codePoint == null) {
            in.slips.warn(
                    reference.start(),
                    reference.end(),
                    CompilerCodes.UNKNOWN_ENTITY,
                    "JSX has no such entity, so this stays as it is written",
                    () -> Suggestions.closest(name, NAMED.keySet())
                            .map(meant -> Suggestions.didYouMean("&" + meant + ";"))
                            .orElse("Type the character itself, or write &amp; for the &."));
        }
        return codePoint == null ? -1 : codePoint;
    }

    private static int numbered(ParserState in, Matcher reference) {
        int radix = reference.group(1) != null ? 10 : 16;
        int codePoint = 0;
        for (char digit : reference.group(radix == 10 ? 1 : 2).toCharArray()) {
            codePoint = Math.min(codePoint * radix + Character.digit(digit, radix), Character.MAX_CODE_POINT + 1);
        }
        if (codePoint <= Character.MAX_CODE_POINT) {
            return codePoint;
        }
        in.slips.repaired(
                reference.start(),
                reference.end(),
                CompilerCodes.UNKNOWN_ENTITY,
                "no character has this number",
                "The highest is &#x10FFFF;.");
        return -1;
    }

    private static Map<String, Integer> table(String entries) {
        Map<String, Integer> table = new HashMap<>();
        int codePoint = 0;
        for (String entry : entries.strip().split("\\s+", -1)) {
            String[] parts = entry.split("=", -1);
            codePoint = parts.length == 2 ? Integer.parseInt(parts[1]) : codePoint + 1;
            table.put(parts[0], codePoint);
        }
        return table;
    }
}
