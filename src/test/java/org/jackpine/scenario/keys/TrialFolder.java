package org.jackpine.scenario.keys;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.job.Answer;
import org.jackpine.job.Destination;
import org.jackpine.job.Job;
import org.jackpine.job.JobListener;
import org.jackpine.job.Remark;
import org.jackpine.job.study.CheckJob;
import org.jackpine.job.study.ChooseJob;
import org.jackpine.job.study.Placement;
import org.jackpine.job.study.RunJob;
import org.jackpine.job.study.ScenarioRequest;
import org.jackpine.scenario.Overrides;
import org.jackpine.testing.Folder;

/** Checks and runs the models of the trials, each of them once. */
final class TrialFolder implements AutoCloseable {
    /** The warnings of check, and a hash of each job's files and words. There are none of those if check refuses the model. */
    record Outcome(List<String> warnings, List<Integer> results) {
        boolean isRefused() {
            return results.isEmpty();
        }

        boolean says(Pattern words) {
            return warnings.stream().anyMatch(words.asPredicate());
        }
    }

    private final Folder folder = new Folder();
    private final Map<String, Outcome> outcomes = new HashMap<>();

    TrialFolder() {
        TrialMaps.write(folder);
    }

    Outcome outcome(Map<String, Object> model) {
        return outcomes.computeIfAbsent(new Gson().toJson(model), text -> tried(text, model.containsKey("options")));
    }

    /** A model that check passes must run, so any refusal after it fails the test. */
    private Outcome tried(String text, boolean hasOptions) {
        if (text.contains(".nc\"") && !Files.exists(folder.path("climate.nc"))) {
            TrialMaps.writeClimates(folder);
        }
        ScenarioRequest request =
                new ScenarioRequest(folder.write("model.yaml", text), Overrides.NONE, Optional.of(1), false);
        List<String> warnings;
        try {
            warnings = answer(new CheckJob(request, false)).warnings();
        } catch (InputException refusal) {
            return new Outcome(List.of(), List.of());
        }
        Stream<Job> jobs = Stream.concat(
                Stream.of(new RunJob(request, Placement.HERE)),
                hasOptions ? Stream.of(ChooseJob.within(request, 2, "final_mean")) : Stream.empty());
        return new Outcome(warnings, jobs.map(job -> hash(answer(job))).toList());
    }

    private static Answer answer(Job job) {
        return job.run(new Destination.Memory(), JobListener.NONE);
    }

    /** The record of the job and the file of winners repeat the model, and so are no results. */
    private static int hash(Answer answer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        answer.files().files().forEach((name, content) -> {
            try {
                if (name.matches(".*\\.(csv|geojson)")) {
                    content.write(bytes);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return 31 * Arrays.hashCode(bytes.toByteArray())
                + answer.text(Set.of(Remark.Role.values())).hashCode();
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }
}
