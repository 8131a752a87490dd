package org.jackpine.estimation.recapture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.io.Names;
import org.jackpine.io.table.Column;

/** Capture histories: for each row and occasion, the state in which the animal was seen. */
final class Histories {
    static final int UNSEEN = -1;
    /** A dot: nobody looked for this animal on this occasion. */
    static final int NOT_SOUGHT = -2;

    private static final int MOST_OCCASIONS = 2000;

    private final List<String> states;
    private final int[][] seen;

    Histories(FieldTable records) {
        Column column = records.table().column("history", "ch");
        List<String> texts = IntStream.range(0, column.size())
                .mapToObj(row -> column.text(row).replace(" ", ""))
                .toList();
        for (int row = 0; row < texts.size(); row++) {
            String text = texts.get(row);
            if (text.matches("\\d([.,]\\d+)?[eE]\\+\\d+")) {
                throw column.error(
                        row,
                        "is " + text
                                + ": a spreadsheet has turned it into a number and lost digits; enter the histories as text");
            }
            if (!text.matches("[\\p{Alnum}.]{1," + MOST_OCCASIONS + "}")) {
                throw column.error(
                        row,
                        "is " + Names.quote(text) + "; it must have a letter or digit for each occasion, up to "
                                + MOST_OCCASIONS + ", with 0 for not seen");
            }
        }
        int occasions = texts.stream().mapToInt(String::length).max().orElseThrow();
        boolean stripped = texts.stream().noneMatch(text -> text.matches("0\\d+"));
        int[] shorter = IntStream.range(0, texts.size())
                .filter(row -> texts.get(row).length() < occasions)
                .toArray();
        for (int row : shorter) {
            if (!stripped || !texts.get(row).matches("\\d+")) {
                throw column.error(
                        row,
                        "has " + texts.get(row).length() + " occasions, and the longest has " + occasions
                                + "; all must have the same");
            }
        }
        if (shorter.length > 0) {
            records.journal()
                    .warn(
                            records.table()
                                    .place(shorter[0])
                                    .say(
                                            shorter.length + " histories are shorter than " + occasions
                                                    + " occasions and none starts with 0, so a spreadsheet seems to have stripped their leading zeros; they were put back"));
        }
        if (occasions < 2) {
            throw column.error(0, "has one occasion; survival needs at least two");
        }
        this.states = texts.stream()
                .flatMapToInt(String::chars)
                .filter(code -> code != '0' && code != '.')
                .distinct()
                .sorted()
                .mapToObj(Character::toString)
                .collect(Collectors.toCollection(ArrayList::new));
        records.reading().unseen().stream()
                .filter(state -> !states.contains(state))
                .forEach(states::add);
        this.seen = texts.stream()
                .map(text -> ("0".repeat(occasions - text.length()) + text)
                        .chars()
                        .map(code -> code == '0'
                                ? UNSEEN
                                : code == '.' ? NOT_SOUGHT : states.indexOf(Character.toString(code)))
                        .toArray())
                .toArray(int[][]::new);
    }

    List<String> states() {
        return states;
    }

    int occasions() {
        return seen[0].length;
    }

    int[] of(int row) {
        return seen[row];
    }
}
