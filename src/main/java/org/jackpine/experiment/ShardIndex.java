package org.jackpine.experiment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;

/** Shard I of N, counted from 1. */
public record ShardIndex(int index, int count) {
    public static final ShardIndex WHOLE = new ShardIndex(1, 1);
    public static final int MOST = 100_000;

    public static ShardIndex parse(String text) {
        Matcher matcher = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text);
        ShardIndex part = matcher.matches()
                ? new ShardIndex(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)))
                : new ShardIndex(0, 0);
        if (part.index < 1 || part.index > part.count || part.count > MOST) {
            throw new InputException(
                    "--shard " + Names.quote(text) + " must be I/N, with I from 1 to N and N at most " + MOST);
        }
        return part;
    }

    /** The first of so many tasks that falls to this shard. */
    int from(int tasks) {
        return (int) ((long) tasks * (index - 1) / count);
    }

    int to(int tasks) {
        return (int) ((long) tasks * index / count);
    }

    public int size(int tasks) {
        return to(tasks) - from(tasks);
    }

    public String fileName() {
        return "shard-" + index + "-of-" + count + ".json.gz";
    }
}
