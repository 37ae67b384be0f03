package dev.jsx4j.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** Returns the closest candidate, if one is close. Letter case, hyphens and underscores count for nothing. */
    public static Optional<String> closest(String typed, Collection<String> candidates) {
        String wanted = fold(typed);
        int limit = wanted.length() < 3 ? 0 : wanted.length() < 6 ? 1 : 2;
        String best = null;
        for (String candidate : candidates) {
            String folded = fold(candidate);
            if (Math.abs(folded.length() - wanted.length()) <= limit && !candidate.equals(typed)) {
                int distance = distance(wanted, folded);
                if (distance <= limit) {
                    best = candidate;
                    limit = distance - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the sentence that editors turn into a quick fix. */
    public static String didYouMean(String name) {
        return "Did you mean '" + name + "'?";
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** Edit distance, with a swap of two neighbours as one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
