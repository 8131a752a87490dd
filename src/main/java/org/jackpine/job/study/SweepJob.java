package org.jackpine.job.study;

import java.util.List;
import java.util.Optional;
import org.jackpine.analysis.Census;
import org.jackpine.experiment.Range;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.Sweep;
import org.jackpine.experiment.SweepDesign;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.report.Results;

/**
 * Varies parameters together, and finds which ones the results depend on.
 *
 * @param samples the number of parameter sets
 * @param grid whether they lie on a full grid, in place of a space-filling design
 * @param keep with a census, the share of the samples that go on as draws
 */
public record SweepJob(
        ScenarioRequest request,
        List<Range> ranges,
        Optional<Integer> samples,
        boolean grid,
        boolean withIndices,
        Optional<Double> keep,
        Optional<CensusRequest> census,
        Placement placement)
        implements Job {
    public static final int USUAL_SAMPLES = 128;
    public static final double USUAL_KEEP = 0.1;

    public SweepJob {
        request.requireNoVariants("sweep");
        Job.require(!ranges.isEmpty(), "a sweep needs a parameter to vary");
        Job.require(keep.stream().allMatch(share -> share > 0 && share <= 1), "--keep must be above 0 and at most 1");
    }

    /** With indices and no census, all in this process. */
    public static SweepJob of(ScenarioRequest request, List<Range> ranges, int samples) {
        return new SweepJob(
                request, ranges, Optional.of(samples), false, true, Optional.empty(), Optional.empty(), Placement.HERE);
    }

    @Override
    public Command command() {
        Command command = request.command("sweep")
                .each("--vary", ranges.stream().map(Range::words).toList())
                .given("--samples", samples)
                .flag("--grid", grid)
                .flag("--no-indices", !withIndices)
                .given("--keep", keep);
        return census.map(counts -> counts.addTo(command)).orElse(command);
    }

    @Override
    public void work(JobContext context) {
        Study study = request.study(context);
        ranges.forEach(range -> study.requireVaried(range, request.overrides()));
        SweepDesign design = SweepDesign.of(
                ranges,
                samples.orElse(USUAL_SAMPLES),
                grid,
                withIndices,
                study.models().get(0).scenario().schedule().seed());
        Optional<Census> counts = census.map(table -> table.read(study));
        Output output = context.output(request.file())
                .forFiles(Results.Kind.SWEEP.fileNames().stream()
                        .filter(name -> counts.isPresent() || !name.equals("draws.csv"))
                        .toList());
        study.inspect();
        Provenance provenance =
                study.provenance(command().recorded(), counts.map(Census::notes).orElse(List.of()));
        if (placement.submitted(this, request, provenance, context, output)) {
            return;
        }
        ShardIndex part = placement.part();
        Resumable work = new Resumable(context, output, provenance, part);
        work.run(
                Sweep.Point.class,
                Sweep.Point::index,
                log -> {
                    work.sayResumed(log, "of " + part.size(design.points()) + " points");
                    return context.counting(
                            "points",
                            part.size(design.points()) - log.size(),
                            done -> Sweep.project(study, design, counts, part, log, request.threads(), done));
                },
                points -> placement.finish(
                        new Shard(
                                Shard.FORMAT,
                                part,
                                provenance,
                                request.withReport(),
                                null,
                                new Sweep(design, counts.isPresent() ? keep.orElse(USUAL_KEEP) : 0, points)),
                        context,
                        output));
    }
}
