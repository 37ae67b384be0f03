package dev.jsx4j.benchmarks.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The limit: code for this one table, which makes no element, checks nothing and assumes two decimals. */
final class HandWrittenMarket {
    private static final byte[][] PAGE = pieces("<!DOCTYPE html><html lang=\"en\"><head><meta charset=\"utf-8\"><title>"
            + "|</title><link rel=\"stylesheet\" href=\"/market.css\"></head><body><h1>"
            + "|</h1><table><thead><tr><th>#</th><th>Symbol</th><th>Name</th><th>Price</th><th>Change</th>"
            + "<th>Ratio</th></tr></thead><tbody>|</tbody></table></body></html>");
    private static final byte[][] EVEN_ODD = pieces("<tr class=\"even\"><td>|<tr class=\"odd\"><td>");
    private static final byte[][] ROW = pieces("</td><td><a href=\"|\">|</a></td><td>|</td><td><strong>|</td></tr>");
    private static final byte[][] UP = pieces("</strong></td><td class=\"up\">|</td><td class=\"up\">");
    private static final byte[][] DOWN = pieces("</strong></td><td class=\"down\">|</td><td class=\"down\">");

    /** What to write for each character that is not copied as it is. */
    private static final byte[] @Nullable [] SPECIAL = new byte[Character.MAX_VALUE + 1][];

    static {
        for (int c = 0x80; c < SPECIAL.length; c++) {
            SPECIAL[c] = Character.toString(c).getBytes(UTF_8);
        }
        byte[][] entities = pieces("&amp;|&lt;|&gt;|&quot;");
        for (int i = 0; i < entities.length; i++) {
            SPECIAL["&<>\"".charAt(i)] = entities[i];
        }
    }

    private final byte[] buffer = new byte[64 * 1024];
    private final char[] chars = new char[1024];

    byte[] render(Market market) {
        int at = text(market.title(), copy(PAGE[0], 0));
        at = text(market.title(), copy(PAGE[1], at));
        at = copy(PAGE[2], at);
        for (Market.Stock stock : market.stocks()) {
            at = row(stock, at);
        }
        return Arrays.copyOf(buffer, copy(PAGE[3], at));
    }

    private int row(Market.Stock stock, int start) {
        byte[][] trend = stock.change() < 0 ? DOWN : UP;
        int at = whole(stock.rank(), copy(EVEN_ODD[stock.rank() % 2], start));
        at = text(stock.url(), copy(ROW[0], at));
        at = text(stock.symbol(), copy(ROW[1], at));
        at = text(stock.name(), copy(ROW[2], at));
        at = decimal(stock.price(), copy(ROW[3], at));
        at = decimal(stock.change(), copy(trend[0], at));
        at = decimal(stock.ratio(), copy(trend[1], at));
        return copy(ROW[4], at);
    }

    private int copy(byte[] bytes, int at) {
        System.arraycopy(bytes, 0, buffer, at, bytes.length);
        return at + bytes.length;
    }

    private int text(String text, int start) {
        int length = text.length();
        text.getChars(0, length, chars, 0);
        int plain = 0;
        for (; plain < length && SPECIAL[chars[plain]] == null; plain++) {
            buffer[start + plain] = (byte) chars[plain];
        }
        byte[] special = plain < length ? SPECIAL[chars[plain]] : null;
        return special == null ? start + length : text(text.substring(plain + 1), copy(special, start + plain));
    }

    /** Takes a value below 1,000. A digit that is not wanted is written over. */
    private int whole(int value, int start) {
        int at = start;
        buffer[at] = (byte) ('0' + value / 100);
        at += (99 - value) >>> 31;
        buffer[at] = (byte) ('0' + value / 10 % 10);
        at += (9 - value) >>> 31;
        buffer[at] = (byte) ('0' + value % 10);
        return at + 1;
    }

    private int decimal(double value, int start) {
        int cents = (int) (Math.abs(value) * 100 + 0.5);
        buffer[start] = '-';
        int point = whole(cents / 100, start + (int) (Double.doubleToRawLongBits(value) >>> 63));
        buffer[point] = '.';
        buffer[point + 1] = (byte) ('0' + cents / 10 % 10);
        buffer[point + 2] = (byte) ('0' + cents % 10);
        return point + 2 + (-(cents % 10) >>> 31);
    }

    private static byte[][] pieces(String joined) {
        return Arrays.stream(joined.split("\\|"))
                .map(piece -> piece.getBytes(UTF_8))
                .toArray(byte[][]::new);
    }
}
