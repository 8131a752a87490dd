package org.jackpine.experiment.cluster;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;

/**
 * A user's options for sbatch, with those taken out that bear on the whole job and not on one submission.
 *
 * @param throttle the most tasks that may run at once, or 0 for no limit
 * @param megabytes each task's memory, or 0 if the options do not state it
 */
public record SbatchOptions(List<String> passed, Optional<String> cluster, int throttle, long megabytes) {
    private static final Pattern VALUED =
            Pattern.compile("(?s)(?:--(array|clusters?|mem)(?:[= ]+|$)|-([aM])[= ]*)(.*)");
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,9})(?:([KMGT])B?)?");
    private static final int LEAST_MEGABYTES = 200;

    /** An array's range is Jackpine's to choose, so only the throttle of a user's own --array is kept. */
    public static SbatchOptions of(List<String> words, int throttle) {
        List<String> passed = new ArrayList<>();
        Optional<String> cluster =
                Optional.ofNullable(System.getenv("SBATCH_CLUSTERS")).filter(name -> !name.isBlank());
        int most = throttle;
        long megabytes = 0;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            Matcher option = VALUED.matcher(word);
            if (!option.matches()) {
                passed.add(word);
                continue;
            }
            String value = option.group(3).isEmpty() && rest.hasNext() ? rest.next() : option.group(3);
            switch (option.group(option.group(1) == null ? 2 : 1)) {
                case "array", "a" ->
                    most = most == 0 && value.matches(".*%\\d{1,6}")
                            ? Integer.parseInt(value.replaceFirst(".*%", ""))
                            : most;
                case "mem" -> {
                    megabytes = megabytes(value);
                    passed.add("--mem=" + value);
                }
                default -> cluster = Optional.of(value);
            }
        }
        if (cluster.filter(name -> name.contains(",") || name.equals("all")).isPresent()) {
            throw new InputException("the shards and their merge must go to one cluster; name one with --cluster");
        }
        return new SbatchOptions(passed, cluster, most, megabytes);
    }

    private static long megabytes(String written) {
        Matcher size = SIZE.matcher(written);
        if (!size.matches()) {
            throw new InputException("--mem is " + Names.quote(written)
                    + "; it must be a whole number with M, G or T, as in 1500M or 4G");
        }
        int unit = size.group(2) == null ? 1 : "KMGT".indexOf(size.group(2).toUpperCase(Locale.ROOT));
        long megabytes = (long) (Long.parseLong(size.group(1)) * Math.pow(1024, unit - 1));
        if (megabytes < LEAST_MEGABYTES && Long.parseLong(size.group(1)) > 0) {
            throw new InputException("--mem is " + written + ", and Java needs at least " + LEAST_MEGABYTES + "M");
        }
        return megabytes;
    }

    /** The largest heap that leaves room for the rest of Java, in megabytes. */
    public OptionalLong heap() {
        return megabytes == 0 ? OptionalLong.empty() : OptionalLong.of(Math.min(megabytes * 3 / 4, megabytes - 150));
    }
}
