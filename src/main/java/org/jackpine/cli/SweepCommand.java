package org.jackpine.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jackpine.analysis.Census;
import org.jackpine.experiment.Range;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.Sweep;
import org.jackpine.experiment.SweepDesign;
import org.jackpine.experiment.WorkLog;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.io.InputException;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Varies parameters together, and says which ones the results depend on.",
        footer = "%nExample:%n  jackpine sweep plans.yaml --vary survival=0.6..0.74 --vary loss=0..0.6 --samples 256")
final class SweepCommand extends ScenarioJob {
    @Option(
            names = "--vary",
            paramLabel = "P=LO..HI",
            required = true,
            arity = "1..*",
            description = "A parameter and its range. May be repeated.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description =
                    "The number of parameter sets. With k parameters, the indices need N x (k + 1) more. Default: 128.")
    int samples = 128;

    @Option(
            names = "--grid",
            description = "Use the largest full grid of at most N points, in place of a space-filling design.")
    boolean grid;

    @Option(names = "--no-indices", description = "Project only the samples, and leave importance.csv empty.")
    boolean noIndices;

    @Option(
            names = "--keep",
            paramLabel = "SHARE",
            description = "With --census: the share of samples that goes to draws.csv. Default: 0.1.")
    double keep = 0.1;

    @Mixin
    CensusOptions census = new CensusOptions();

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    void work() {
        require(keep > 0 && keep <= 1, "--keep must be above 0 and at most 1");
        ShardIndex part = cluster.part();
        List<Range> ranges = varied.stream().map(Range::parse).toList();
        Study study = study();
        ranges.forEach(range -> study.requireVaried(range, overrides()));
        SweepDesign design = SweepDesign.of(
                ranges,
                samples,
                grid,
                !noIndices,
                study.models().get(0).scenario().schedule().seed());
        Optional<Census> counts = census.read(study);
        ResultFolder folder = folder(file);
        folder.requireFree(Results.Kind.SWEEP.fileNames().stream()
                .filter(name -> counts.isPresent() || !name.equals("draws.csv"))
                .toList());
        study.inspect();
        Provenance provenance =
                study.provenance(call(), counts.map(Census::notes).orElse(List.of()));
        if (cluster.submitted(this, provenance, folder)) {
            return;
        }
        try (WorkLog<Sweep.Point> log =
                new WorkLog<>(folder.path(), provenance, part, Sweep.Point.class, Sweep.Point::index)) {
            if (log.size() > 0) {
                say("Resuming: " + log.size() + " of " + part.size(design.points()) + " points are already done.");
            }
            List<Sweep.Point> points;
            try (Progress progress = progress("points", part.size(design.points()) - log.size())) {
                points = Sweep.project(study, design, counts, part, log, threads(), progress);
            } catch (InputException e) {
                log.discard();
                throw e;
            }
            cluster.finish(
                    this,
                    new Shard(
                            Shard.FORMAT,
                            part,
                            provenance,
                            !noReport,
                            null,
                            new Sweep(design, counts.isPresent() ? keep : 0, points)),
                    folder);
            log.discard();
        }
    }
}
