package org.jackpine.importing.ramas;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.YamlText;
import org.jackpine.matrix.Perron;

/** Turns a RAMAS Metapop model into a scenario file and its tables. Each setting is carried over, warned of or refused. */
public final class MetapopImport {
    private final ScenarioDraft draft;
    private final Metapop model;
    private final Header header;

    private MetapopImport(Path file, Journal journal) {
        this.model = Metapop.read(file, journal);
        this.header = model.header();
        this.draft = new ScenarioDraft(model, file, journal);
    }

    /** The files of the scenario, with scenario.yaml last. */
    public static FileSet of(Path file, Journal journal) {
        MetapopImport job = new MetapopImport(file, journal);
        new DensityImport(job.draft).write();
        job.head(file);
        job.stages();
        CatastropheImport catastrophes = new CatastropheImport(job.draft);
        new RatesImport(job.draft, catastrophes).write();
        new DispersalImport(job.draft).write();
        new ManagementImport(job.draft).write();
        job.sexes();
        job.initial();
        job.risk();
        job.model.results().ifPresent(results -> results.tables().forEach(job.draft::add));
        return job.draft.files();
    }

    private void head(Path file) {
        int replications = header.whole(Header.REPLICATIONS, 0, Limits.REPLICATES);
        IntStream.rangeClosed(Header.TITLE + 1, Header.REPLICATIONS - 1)
                .mapToObj(header::text)
                .filter(line -> !line.isEmpty())
                .forEach(line -> draft.write("head", "# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cn}]", " ")));
        draft.write(
                "head",
                "format: 1\nname: "
                        + ScenarioDraft.quoted(
                                header.text(Header.TITLE).isEmpty() ? Names.stem(file) : header.text(Header.TITLE))
                        + "\nnote: "
                        + ScenarioDraft.quoted("Imported from the RAMAS Metapop model " + file.getFileName() + ".")
                        + "\nyears: " + header.whole(Header.DURATION, 1, Limits.YEARS) + "\nreplicates: "
                        + (replications == 0 ? 1000 : replications) + "\nseed: 1");
        if (replications == 0) {
            warn(
                    "head",
                    Header.REPLICATIONS,
                    "RAMAS ran this model without chance (0 replications); here it has 1,000 replicates, with all the variation that the file describes");
        }
        if (header.choice(Header.DEMOGRAPHIC, "demographic stochasticity", "true", "false") == 1) {
            draft.write("head", "animals: continuous    # demographic stochasticity is off in RAMAS");
            warn(
                    "head",
                    Header.DEMOGRAPHIC,
                    "demographic stochasticity is off, so the animals are continuous; RAMAS still rounds to whole animals, so very small populations may differ");
        }
        if (!header.is(Header.STEP_LENGTH, "|1(\\.0*)?") || !header.is(Header.STEP_UNIT, "|y.*")) {
            String step = (header.text(Header.STEP_LENGTH) + " " + header.text(Header.STEP_UNIT)).strip();
            draft.write("head", "step: " + YamlText.flow(header.is(Header.STEP_UNIT, "") ? step + " years" : step));
            warn(
                    "head",
                    Header.STEP_LENGTH,
                    "a step is " + step + "; each \"year\" here is one step, so no IUCN category is given");
        }
        if (header.number(Header.COUNTING_ERROR) > 0) {
            warn(
                    "head",
                    Header.COUNTING_ERROR,
                    "the counting error (CV " + header.text(Header.COUNTING_ERROR)
                            + ") is left out; results and management use true abundance");
        }
        draft.write("landscape", "landscape: {patches: patches.csv}    # RAMAS's coordinates are taken as km");
    }

    private void stages() {
        draft.write("stages", "stages: " + draft.stageList(stage -> true));
        if (model.stages().stream().anyMatch(Metapop.Stage::excluded)) {
            draft.write(
                    "stages",
                    "totals: "
                            + draft.stageList(
                                    stage -> !model.stages().get(stage).excluded()));
        }
        for (Metapop.Stage stage : model.stages()) {
            if (stage.weight() != 1) {
                draft.warn(
                        "stages",
                        stage.place(),
                        "the weight " + ScenarioDraft.number(stage.weight()) + " of stage " + Names.quote(stage.name())
                                + " is left out; totals here count animals");
            }
        }
        for (PopulationLine population : model.populations()) {
            if (!population.text(PopulationLine.COUNTED).equalsIgnoreCase("true")) {
                throw Header.refuse(population.place(), "leaving a population out of the totals");
            }
        }
    }

    private void sexes() {
        if (header.choice(Header.SEXES, "the sex structure", "TwoSexes", "OnlyFemale|OnlyMale|AllIndividuals") > 0) {
            return;
        }
        int females = header.whole(Header.FEMALE_STAGES, 1, model.size() - 1);
        int mating = header.choice(Header.MATING, "the mating system", "Monogamous", "Polygynous", "Polyandrous");
        draft.write(
                "sexes",
                "  females: "
                        + draft.stageMap(
                                "0",
                                stage -> stage < females
                                        ? ScenarioDraft.number(
                                                model.stages().get(stage).breeding())
                                        : "0")
                        + "\n  males: "
                        + draft.stageMap(
                                "0",
                                stage -> stage >= females
                                        ? ScenarioDraft.number(
                                                model.stages().get(stage).breeding())
                                        : "0")
                        + "\n  mating: "
                        + List.of("monogamy", "polygyny", "polyandry").get(mating));
        if (mating > 0) {
            draft.write(
                    "sexes",
                    "  mates: "
                            + ScenarioDraft.number(
                                    header.number(mating == 1 ? Header.FEMALES_PER_MALE : Header.MALES_PER_FEMALE)));
        }
        if (mating == 1) {
            warn(
                    "sexes",
                    Header.MATING,
                    "RAMAS's rule for polygyny is a guess: the share of females that breed is min(1, males x mates / females)");
        }
    }

    private void initial() {
        double[][] initial = model.initial();
        for (int patch = 0; patch < initial.length; patch++) {
            PopulationLine population = model.populations().get(patch);
            if (initial[patch][0] < 0) {
                double[][] matrix = model.matrices()
                        .get(LineCursor.whole(
                                        population.number(PopulationLine.MATRIX),
                                        "the stage matrix",
                                        1,
                                        model.matrices().size(),
                                        population.place())
                                - 1);
                Perron perron = new Perron(model.size());
                initial[patch] = Arrays.stream(perron.vector(matrix, perron.root(matrix)))
                        .map(share -> Math.rint(1e6 * share * population.number(PopulationLine.INITIAL)) / 1e6)
                        .toArray();
                draft.warn(
                        "initial",
                        header.file(),
                        "initial abundances of -1 are taken, as a guess, to mean the stable stage distribution");
            }
        }
        IntStream.range(0, model.size())
                .forEach(stage -> draft.write(
                        "initial",
                        "  " + draft.stages().get(stage) + ": "
                                + draft.byPatch(
                                        "initial_" + draft.stages().get(stage), patch -> initial[patch][stage])));
    }

    private void risk() {
        draft.write(
                "risk",
                "risk: {threshold: " + ScenarioDraft.number(model.extinctionThreshold()) + ", skip: "
                        + header.whole(Header.SKIPPED_STEPS, 0, header.whole(Header.DURATION, 1, Limits.YEARS) - 1)
                        + "}");
        if (model.explosionThreshold() > 0) {
            draft.warn(
                    "risk",
                    header.file(),
                    "the explosion threshold of " + ScenarioDraft.number(model.explosionThreshold())
                            + " is left out; Jackpine gives no risk of increase");
        }
    }

    private void warn(String section, int line, String remark) {
        draft.warn(section, header.file().at(line), remark);
    }
}
