package dev.jsx4j.benchmarks.report;

import java.util.Locale;
import org.openjdk.jmh.util.Statistics;

/** One mean over another, with the error that the errors of both give it. */
record Ratio(double value, double error) {
    static final double CONFIDENCE = 0.999;

    static Ratio of(Statistics above, Statistics below) {
        double value = above.getMean() / below.getMean();
        return new Ratio(value, value * Math.hypot(relativeError(above), relativeError(below)));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f +/- %.2f", value, error);
    }

    private static double relativeError(Statistics samples) {
        return samples.getMeanErrorAt(CONFIDENCE) / samples.getMean();
    }
}
