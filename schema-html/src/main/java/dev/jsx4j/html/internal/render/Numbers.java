package dev.jsx4j.html.internal.render;

/** Writes everyday numbers exactly as {@code String.valueOf} does, without making a string. */
final class Numbers {
    /** The room that a number needs: the 20 characters of the longest, and 8 since digits are stored 8 bytes at once. */
    static final int MAX_BYTES = 20 + Long.BYTES;

    private static final int MILLION = 1_000_000;
    private static final long ZEROS = PackedBytes.EACH_BYTE * '0';

    /** The three digits of each number below 1,000, one in each byte. */
    private static final int[] DIGITS = new int[1000];

    static {
        for (int n = 0; n < DIGITS.length; n++) {
            DIGITS[n] = (n / 100) | (n / 10 % 10) << Byte.SIZE | (n % 10) << (2 * Byte.SIZE);
        }
    }

    private Numbers() {}

    /** Writes from index {@code at} and returns the index after the number, or -1 if it has no quick way. */
    static int write(Number number, byte[] out, int at) {
        if (number instanceof Double decimal) {
            return write(decimal.doubleValue(), out, at);
        } else if (number instanceof Integer || number instanceof Long) {
            long whole = number.longValue();
            return whole == Long.MIN_VALUE ? -1 : whole(Math.abs(whole), out, sign(whole, out, at));
        }
        return -1;
    }

    /**
     * In this range Java writes the fewest decimals that read back as the same double. Two numbers of at most 15 digits
     * never share a double, so if six decimals read back, they are those, less their trailing zeros.
     */
    private static int write(double value, byte[] out, int at) {
        double magnitude = Math.abs(value);
        double millionths = Math.rint(magnitude * MILLION);
        if (!(magnitude >= 1e-3 && magnitude < 1e7) || millionths / MILLION != magnitude) {
            return -1;
        }
        long whole = (long) magnitude;
        int fraction = (int) ((long) millionths - whole * MILLION);
        long decimals = DIGITS[fraction / 1000] | (long) DIGITS[fraction % 1000] << (3 * Byte.SIZE);
        int point = whole(whole, out, sign(Double.doubleToRawLongBits(value), out, at));
        PackedBytes.set(out, point, (decimals | ZEROS) << Byte.SIZE | '.');
        return point + 1 + PackedBytes.markedLength(decimals | 1);
    }

    private static int sign(long signed, byte[] out, int at) {
        out[at] = '-';
        return at + (int) (signed >>> 63);
    }

    private static int whole(long value, byte[] out, int at) {
        if (value >= 1000) {
            int lastThree = whole(value / 1000, out, at);
            PackedBytes.set(out, lastThree, DIGITS[(int) (value % 1000)] | ZEROS);
            return lastThree + 3;
        }
        int digits = DIGITS[(int) value];
        int leadingZeros = PackedBytes.firstMarkedByte(digits | 1 << (2 * Byte.SIZE));
        PackedBytes.set(out, at, (digits | ZEROS) >>> (Byte.SIZE * leadingZeros));
        return at + 3 - leadingZeros;
    }
}
