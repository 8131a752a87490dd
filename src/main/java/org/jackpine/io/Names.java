package org.jackpine.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the names that users type: forgiving of case and spacing, and able to suggest the nearest. */
public final class Names {
    /** Orders text as a person would: p2 before p10. */
    public static final Comparator<String> NATURAL = Names::compareNaturally;

    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int LISTED = 12;

    private Names() {}

    /** A name that a formula can use: "Wing Length (cm)" gives wing_length_cm. */
    public static String identifier(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return SEPARATORS.matcher(lower).replaceAll(" ").strip().replace(' ', '_');
    }

    /** What is left of a name when case, spaces and punctuation are ignored. */
    public static String key(String text) {
        return identifier(text).replace("_", "");
    }

    /** The known name that is meant: the same text, or else the only one with the same key. */
    public static Optional<String> match(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.of(name);
        }
        String key = key(name);
        List<String> alike =
                known.stream().filter(other -> key(other).equals(key)).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** The end of a message about an unknown name: the nearest known one, or the choices. */
    public static String suggest(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return "; there are none";
        }
        Optional<String> nearest = nearest(name, known);
        if (nearest.isPresent()) {
            return "; did you mean " + quote(nearest.get()) + "?";
        }
        return "; the choices are " + (known.size() <= 2 * LISTED ? String.join(", ", known) : list(known));
    }

    /** The known name that this one could be a slip for. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String lower = name.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(other -> edits(lower, other)))
                .filter(near -> edits(lower, near) <= Math.max(2, name.length() / 3) && name.length() > 2);
    }

    /** "1 patch", "2 patches". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
    }

    public static String list(Collection<String> names) {
        return names.stream().limit(LISTED).collect(Collectors.joining(", "))
                + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
    }

    /** A user's text in quotes, cut short and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** A file's name without its folder and extension. */
    public static String stem(Path file) {
        return String.valueOf(SheetPath.of(file).file().getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
    }

    private static int edits(String a, String other) {
        String b = other.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= Math.min(a.length(), 100); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int swap = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }

    private static int compareNaturally(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = endOfDigits(a, i);
            int endB = endOfDigits(b, j);
            if (endA > i && endB > j && endA - i != endB - j) {
                return (endA - i) - (endB - j);
            }
            if (a.charAt(i) != b.charAt(j)) {
                return a.charAt(i) - b.charAt(j);
            }
            i++;
            j++;
        }
        return a.length() - b.length();
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** The value of the pattern that a name matches, among patterns of which no two match the same name. */
    public static <T> Optional<T> byPattern(Map<String, T> patterns, String name) {
        return patterns.entrySet().stream()
                .filter(entry -> name.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
