package dev.jsx4j.html.internal.render;

/** Writes everyday numbers exactly as {@code String.valueOf} does, without making a string. */
final class Numbers {
    /** A sign, eight digits, a point, and the word that holds the decimals. */
    static final int MAX_BYTES = 2 + 2 * Long.BYTES;

    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = Words.EACH_BYTE * '0';

    private Numbers() {}

    /** Writes from index {@code at} and returns the index after the number, or -1 if it has no quick way. */
    static int write(Number number, byte[] out, int at) {
        if (number instanceof Double decimal) {
            return write(decimal.doubleValue(), out, at);
        } else if (number instanceof Integer || number instanceof Long) {
            long whole = number.longValue();
            boolean fits = whole > -EIGHT_DIGITS && whole < EIGHT_DIGITS;
            return fits ? whole(Math.abs(whole), out, sign(whole, out, at)) : -1;
        }
        return -1;
    }

    /**
     * In this range Java writes the fewest decimals that read back as the same double. Two numbers of at most 15 digits
     * never share a double, so if eight decimals read back, they are those, less their trailing zeros.
     */
    private static int write(double value, byte[] out, int at) {
        double magnitude = Math.abs(value);
        long scaled = (long) (magnitude * EIGHT_DIGITS + 0.5);
        if (!(magnitude >= 1e-3 && magnitude < 1e7) || (double) scaled / EIGHT_DIGITS != magnitude) {
            return -1;
        }
        int point = whole(scaled / EIGHT_DIGITS, out, sign(Double.doubleToRawLongBits(value), out, at));
        long decimals = digits(scaled % EIGHT_DIGITS);
        out[point] = '.';
        Words.set(out, point + 1, decimals | ZEROS);
        return point + 1 + Words.markedLength(decimals | 1);
    }

    private static int sign(long signed, byte[] out, int at) {
        out[at] = '-';
        return at + (int) (signed >>> 63);
    }

    private static int whole(long value, byte[] out, int at) {
        long digits = digits(value);
        int leadingZeros = Words.firstMarkedByte(digits | Long.MIN_VALUE);
        Words.set(out, at, (digits | ZEROS) >>> (Byte.SIZE * leadingZeros));
        return at + Long.BYTES - leadingZeros;
    }

    /**
     * Returns the eight digits of a value, one in each byte. It halves them three times, dividing all parts at once by
     * multiplying with a reciprocal. A loop over the digits would be mispredicted at its end for nearly every number.
     */
    private static long digits(long value) {
        long fours = (value / 10_000) | ((value % 10_000) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
        long twos = hundreds | ((fours - 100 * hundreds) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | ((twos - 10 * tens) << 8);
    }
}
