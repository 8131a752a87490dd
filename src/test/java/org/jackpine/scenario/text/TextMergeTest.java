package org.jackpine.scenario.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextMergeTest {
    private static String text(int... changed) {
        return IntStream.range(0, 8)
                .mapToObj(line -> (Arrays.stream(changed).anyMatch(one -> one == line) ? "new " : "old ") + line)
                .collect(Collectors.joining("\n"));
    }

    @Property(tries = 100, seed = "1")
    void changesToDifferentLinesAreBothKeptAndTheSameChangeIsMadeOnce(
            @ForAll @IntRange(max = 7) int mine, @ForAll @IntRange(max = 7) int theirs) {
        assertThat(TextMerge.of(text(), text(mine), text(theirs))).contains(text(mine, theirs));
    }

    @Test
    void twoChangesToOneLineClash() {
        assertThat(TextMerge.of("a\nb\nc", "a\nmine\nc", "a\ntheirs\nc")).isEmpty();
        assertThat(TextMerge.of("a\nb\nc", "a\nmine\nc", "a\nc")).isEmpty();
    }

    @Test
    void linesThatAreAddedAroundAChangeStayInOrder() {
        assertThat(TextMerge.of("a\nb\nc", "a\nB\nc", "top\na\nabove\nb\nc\nend"))
                .contains("top\na\nabove\nB\nc\nend");
    }
}
