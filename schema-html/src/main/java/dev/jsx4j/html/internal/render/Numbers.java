package dev.jsx4j.html.internal.render;

/** Writes everyday numbers exactly as {@code String.valueOf} does, without making a string. */
final class Numbers {
    /** That of the smallest long. */
    static final int MAX_BYTES = 20;

    private static final int DECIMALS = 6;
    private static final int SCALE = 1_000_000;

    private Numbers() {}

    /** Writes from index {@code at} and returns the index after the number, or -1 if it has no quick way. */
    static int write(Number number, byte[] out, int at) {
        if (number instanceof Double decimal) {
            return write(decimal.doubleValue(), out, at);
        } else if (number instanceof Integer || number instanceof Long) {
            long whole = number.longValue();
            return whole == Long.MIN_VALUE ? -1 : digits(Math.abs(whole), out, sign(whole < 0, out, at));
        }
        return -1;
    }

    /**
     * In this range Java writes the fewest decimals that read back as the same double. Two decimals of at most 15 digits
     * never share a double, so if six decimals read back, they are those, less their trailing zeros.
     */
    private static int write(double value, byte[] out, int at) {
        double magnitude = Math.abs(value);
        long scaled = (long) (magnitude * SCALE + 0.5);
        if (!(magnitude >= 1e-3 && magnitude < 1e7) || (double) scaled / SCALE != magnitude) {
            return -1;
        }
        int point = digits(scaled / SCALE, out, sign(value < 0, out, at));
        out[point] = '.';
        int fraction = (int) (scaled % SCALE);
        int decimals = DECIMALS;
        while (decimals > 1 && fraction % 10 == 0) {
            fraction /= 10;
            decimals--;
        }
        return padded(fraction, decimals, out, point + 1);
    }

    private static int sign(boolean negative, byte[] out, int at) {
        out[at] = '-';
        return negative ? at + 1 : at;
    }

    private static int digits(long value, byte[] out, int at) {
        int count = 1;
        for (long rest = value; rest >= 10; rest /= 10) {
            count++;
        }
        return padded(value, count, out, at);
    }

    private static int padded(long value, int count, byte[] out, int at) {
        long rest = value;
        for (int i = at + count - 1; i >= at; i--) {
            out[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return at + count;
    }
}
