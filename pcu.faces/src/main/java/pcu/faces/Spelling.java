package pcu.faces;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the keyword that a misspelt word was meant to be. */
public final class Spelling {
    private static final int SHORTEST_PREFIX = 3;

    private Spelling() {}

    public static Optional<String> nearest(String typed, Collection<String> keywords) {
        String word = typed.toLowerCase(Locale.ROOT);
        int tolerance = Math.min(3, Math.max(1, word.length() / 3));
        return keywords.stream()
                .filter(keyword -> Math.abs(keyword.length() - word.length()) <= tolerance)
                .filter(keyword -> distance(word, keyword) <= Math.min(tolerance, keyword.length() - 1))
                .min(Comparator.comparingInt(keyword -> distance(word, keyword)))
                .or(() -> keywords.stream()
                        .filter(keyword -> word.length() >= SHORTEST_PREFIX && keyword.startsWith(word))
                        .findFirst());
    }

    /** Edits between two words; swapping neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
