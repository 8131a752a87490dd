package org.jackpine.job.study;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.WorkLog;
import org.jackpine.experiment.choice.Goal;
import org.jackpine.experiment.choice.Judge;
import org.jackpine.experiment.choice.Score;
import org.jackpine.io.InputException;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.job.Progress;
import org.jackpine.job.Remark;

/** Long work that logs each piece as it is done. The log outlasts only an interruption, after which the same job takes it up. */
record Resumable(JobContext context, Output output, Provenance provenance, ShardIndex part) {
    /** The log stays until the results are safely written. */
    <P, T> void run(Class<P> piece, Function<P, Object> key, Function<WorkLog<P>, T> work, Consumer<T> finish) {
        output.working(folder -> {
            try (WorkLog<P> log = new WorkLog<>(folder, provenance, part, piece, key)) {
                T found;
                try {
                    found = work.apply(log);
                } catch (InputException e) {
                    log.discard();
                    throw e;
                }
                finish.accept(found);
                log.discard();
                return found;
            }
        });
    }

    /** For work that weighs changes to one scenario by a goal. */
    <T> void judging(Study study, Goal goal, int threads, Function<Judge, T> work, Consumer<T> finish) {
        run(
                Score.class,
                Score::key,
                log -> {
                    sayResumed(log, "projections");
                    return context.counting(
                            "projections",
                            Progress.UNKNOWN,
                            done -> work.apply(new Judge(study, goal, log, threads, done)));
                },
                finish);
    }

    void sayResumed(WorkLog<?> log, String pieces) {
        if (log.size() > 0) {
            context.say(Remark.Role.STATUS, "Resuming: " + log.size() + " " + pieces + " are already done.");
        }
    }
}
