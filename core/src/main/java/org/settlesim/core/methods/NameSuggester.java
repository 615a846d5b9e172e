package org.settlesim.core.methods;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Guesses which name a user meant. */
final class NameSuggester {
    private static final int SHORTEST_FRAGMENT = 3;

    private NameSuggester() {}

    /** Returns a name a slip or two away, or failing that one that holds the typed text or is held in it. */
    static Optional<String> nearest(String typed, List<String> names) {
        int slips = typed.length() <= SHORTEST_FRAGMENT ? 1 : 2;
        Comparator<String> closeness = Comparator.comparingInt(name -> distance(typed, name));
        return names.stream()
                .filter(name -> distance(typed, name) <= slips)
                .min(closeness)
                .or(() -> names.stream()
                        .filter(name ->
                                typed.length() >= SHORTEST_FRAGMENT && (name.contains(typed) || typed.contains(name)))
                        .min(closeness));
    }

    /** Counts the letters inserted, dropped, changed or swapped with a neighbour. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                boolean swapped = i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1);
                int best = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                cost[i][j] = swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
            }
        }
        return cost[from.length()][to.length()];
    }
}
