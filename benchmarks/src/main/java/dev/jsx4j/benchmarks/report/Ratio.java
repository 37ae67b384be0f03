package dev.jsx4j.benchmarks.report;

import java.util.Locale;
import org.openjdk.jmh.util.Statistics;

/** One speed over another, with the range that says how sure it is. */
record Ratio(double value, double low, double high) {
    static final double CONFIDENCE = 0.999;

    /** Returns one mean over another, with the interval that the errors of both give it. */
    static Ratio of(Statistics above, Statistics below) {
        double value = above.getMean() / below.getMean();
        double error = value * Math.hypot(relativeError(above), relativeError(below));
        return new Ratio(value, Math.max(0, value - error), value + error);
    }

    /** Returns the mean of the ratios that several rounds gave, with the lowest and the highest. */
    static Ratio ofRounds(Statistics ratios) {
        return new Ratio(ratios.getMean(), ratios.getMin(), ratios.getMax());
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", value, low, high);
    }

    private static double relativeError(Statistics samples) {
        return samples.getMeanErrorAt(CONFIDENCE) / samples.getMean();
    }
}
