package dev.jsx4j.benchmarks.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** By hand: byte copying that knows this one table, checks nothing and assumes two decimals. */
final class HandWrittenMarket {
    private static final byte[][] PAGE = pieces("<!DOCTYPE html><html lang=\"en\"><head><meta charset=\"utf-8\"><title>"
            + "|</title><link rel=\"stylesheet\" href=\"/market.css\"></head><body><h1>"
            + "|</h1><table><thead><tr><th>#</th><th>Symbol</th><th>Name</th><th>Price</th><th>Change</th>"
            + "<th>Ratio</th></tr></thead><tbody>|</tbody></table></body></html>");
    private static final byte[][] ROW = pieces("<tr class=\"|\"><td>|</td><td><a href=\"|\">|</a></td><td>"
            + "|</td><td><strong>|</strong></td><td class=\"|\">|</td><td class=\"|\">|</td></tr>");
    private static final byte[][] ENTITIES = pieces("&amp;|&lt;|&gt;|&quot;");

    private final byte[] buffer = new byte[64 * 1024];
    private int length;

    byte[] render(Market market) {
        length = 0;
        copy(PAGE[0]).text(market.title()).copy(PAGE[1]).text(market.title()).copy(PAGE[2]);
        for (Market.Stock stock : market.stocks()) {
            copy(ROW[0]).text(stock.stripe()).copy(ROW[1]).whole(stock.rank());
            copy(ROW[2]).text(stock.url()).copy(ROW[3]).text(stock.symbol());
            copy(ROW[4]).text(stock.name()).copy(ROW[5]).decimal(stock.price());
            copy(ROW[6]).text(stock.trend()).copy(ROW[7]).decimal(stock.change());
            copy(ROW[8]).text(stock.trend()).copy(ROW[9]).decimal(stock.ratio());
            copy(ROW[10]);
        }
        copy(PAGE[3]);
        return Arrays.copyOf(buffer, length);
    }

    private HandWrittenMarket copy(byte[] bytes) {
        System.arraycopy(bytes, 0, buffer, length, bytes.length);
        length += bytes.length;
        return this;
    }

    private HandWrittenMarket text(String text) {
        int at = length;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80 && c != '&' && c != '<' && c != '>' && c != '"') {
                buffer[at++] = (byte) c;
            } else {
                length = at;
                copy(c < 0x80 ? ENTITIES["&<>\"".indexOf(c)] : String.valueOf(c).getBytes(UTF_8));
                at = length;
            }
        }
        length = at;
        return this;
    }

    private void whole(long value) {
        if (value >= 10) {
            whole(value / 10);
        }
        buffer[length++] = (byte) ('0' + value % 10);
    }

    private void decimal(double value) {
        if (value < 0) {
            buffer[length++] = '-';
        }
        long cents = Math.round(Math.abs(value) * 100);
        whole(cents / 100);
        buffer[length++] = '.';
        whole(cents / 10 % 10);
        if (cents % 10 != 0) {
            whole(cents % 10);
        }
    }

    private static byte[][] pieces(String joined) {
        return Arrays.stream(joined.split("\\|"))
                .map(piece -> piece.getBytes(UTF_8))
                .toArray(byte[][]::new);
    }
}
