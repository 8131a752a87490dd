package org.jackpine.simulation.individuals;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.Transfer;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.genetics.Genetics;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Season;
import org.jackpine.simulation.counts.Founders;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.CeilingRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Itinerary;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.RateLimits;
import org.jackpine.simulation.environment.RateLine;
import org.jackpine.simulation.model.Population;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Recorder;
import org.jspecify.annotations.Nullable;

/** A population held animal by animal. */
public final class IndividualPopulation implements Population {
    private static final long FOUNDING = RandomStream.key(1, "founding");
    private static final int MOST_ANIMALS = 50_000_000;

    private final ReplicateClock clock;
    private final Recorder recorder;
    private final RandomStream random;
    private final Herd herd;
    private final LifeCourse course;
    private final Founders founders;
    private final Culls culls;
    private final IndividualCatastrophes catastrophes;
    private final IndividualActions actions;
    private final @Nullable Heredity heredity;
    private final Steps[] seasons;
    /** By stage, how far the last founders of mixed stages leant to one sex. It deals the sexes out evenly. */
    private final double[] malesOwed;

    private record Steps(
            Births births,
            Survival survival,
            RateLimits limits,
            CeilingRates[] ceilings,
            @Nullable IndividualDispersal dispersal) {}

    public IndividualPopulation(ReplicateClock clock, StageCounts counts, Environment environment, Recorder recorder) {
        this.clock = clock;
        this.recorder = recorder;
        this.random = clock.demographicChance();
        this.herd = new Herd(clock, counts, environment.animal(), this::grow);
        this.course = new LifeCourse(clock, environment);
        this.founders = new Founders(clock, environment);
        this.culls = new Culls(clock, herd, recorder.ledger());
        this.catastrophes = new IndividualCatastrophes(clock, herd, environment, recorder);
        this.malesOwed = new double[counts.stages()];
        Genetics genetics = clock.scenario().genetics().orElse(null);
        Heredity genes = genetics == null ? null : new Heredity(clock, environment, genetics);
        this.heredity = genes;
        if (genetics != null && genes != null) {
            GeneCensus census = new GeneCensus(clock, herd, genes, genetics, recorder::isExtinct);
            recorder.add(census);
            environment.animal().diversity(census::fill);
        }
        this.actions =
                new IndividualActions(clock, herd, environment, recorder, (stage, patch) -> add(stage, patch, true));
        this.seasons = clock.scenario().seasons().stream()
                .map(season -> steps(environment, season))
                .toArray(Steps[]::new);
        if (clock.scenario().isRegulated()) {
            requireRoom(clock.patches().totalCapacity(), "at its capacity");
        }
    }

    private Steps steps(Environment environment, Season season) {
        RateLimits limits = new RateLimits(clock, season);
        Matrices rates = environment.rates(season.index());
        Mating mating = season.vitals()
                .sexes()
                .map(sexes -> new Mating(
                        clock, environment.scope(), herd, course, sexes, RateLine.columns(rates.fecundity())))
                .orElse(null);
        boolean last = season.index() == clock.scenario().seasons().size() - 1;
        return new Steps(
                new Births(herd, course, heredity, mating, rates, season, limits),
                new Survival(
                        herd,
                        course,
                        rates,
                        limits,
                        last ? clock.scenario().individuals().greatestAge() : Integer.MAX_VALUE),
                limits,
                CeilingRates.of(clock, environment, season),
                season.dispersal().isEmpty()
                        ? null
                        : new IndividualDispersal(
                                herd,
                                new Itinerary(clock, environment, season.index()),
                                clock.scenario().followsJourneys(season.index()) ? recorder.ledger() : null));
    }

    private void grow(int slots) {
        requireRoom(slots, "in year " + clock.year());
        if (heredity != null) {
            heredity.grow(slots);
        }
    }

    /** Every core may hold a herd, so the limit does not depend on how many threads are used. */
    private void requireRoom(double animals, String when) {
        boolean pedigree = heredity != null && heredity.needsPedigree();
        double bytes = animals
                        * (Herd.BYTES_EACH
                                + (heredity == null
                                        ? 0
                                        : 180 + 24.0 * heredity.loci().loci()))
                + (pedigree ? Kinships.bytes(animals) : 0);
        if (animals > MOST_ANIMALS || !Limits.fits(bytes * Runtime.getRuntime().availableProcessors())) {
            throw clock.scenario()
                    .place()
                    .at(0)
                    .error("scenario " + Names.quote(clock.scenario().name()) + " has about "
                            + Numbers.brief(animals, 2) + " individuals " + when + ", which is too many for the "
                            + Limits.heapMegabytes() + " MB of memory"
                            + (pedigree
                                    ? ", since a pedigree holds the kinship of every pair; \"lethal_share: 1\" with no founders' kinship needs no pedigree"
                                    : "; use \"animals: counts\", or limit the population's growth"));
        }
    }

    @Override
    public void found() {
        founders.place(herd.counts());
        makeFounders();
    }

    /** They are new animals, so a burn-in leaves no inbreeding. */
    @Override
    public void found(double[][] animals) {
        founders.place(herd.counts(), animals);
        makeFounders();
    }

    private void makeFounders() {
        StageCounts counts = herd.counts();
        long[][] wanted = IntStream.range(0, counts.stages())
                .mapToObj(stage -> counts.of(stage).clone())
                .toArray(long[][]::new);
        requireRoom(counts.total(), "at the start");
        herd.clear();
        random.restart(clock.key(FOUNDING, Driver.Per.REPLICATE));
        Arrays.setAll(malesOwed, stage -> random.uniform());
        if (heredity != null) {
            heredity.begin();
        }
        for (int patch = 0; patch < counts.patches(); patch++) {
            for (int stage = 0; stage < wanted.length; stage++) {
                for (long i = 0; i < wanted[stage][patch]; i++) {
                    add(stage, patch, false);
                }
            }
        }
        herd.settle();
    }

    /** A released animal is as young as its stage allows. */
    private void add(int stage, int patch, boolean released) {
        Animal animal = herd.add(
                stage,
                patch,
                clock.step() - (released ? course.youngest(stage) : course.drawAge(stage, patch, random)));
        malesOwed[stage] += course.share(stage, true);
        animal.male = malesOwed[stage] >= 1;
        malesOwed[stage] -= animal.male ? 1 : 0;
        if (heredity != null) {
            heredity.found(herd, released, random);
        }
    }

    @Override
    public void followHabitat() {
        // The order of the animals decides their draws, so it must not depend on what the last census recorded.
        herd.group();
        Optional<Transfer> transfer = clock.model().landscape().transferAt(clock.step());
        if (transfer.isPresent()) {
            culls.follow(transfer.get(), random);
            recorder.carried();
        }
        herd.settle();
    }

    @Override
    public void sufferCatastrophes(int season) {
        catastrophes.strike(season);
    }

    @Override
    public void breedAndSurvive(int season) {
        Steps steps = seasons[season];
        int before = herd.size();
        steps.survival.prepare();
        int entered = steps.births.bear(clock.elapsed(), random) + steps.survival.decide(before, random);
        recorder.grown(entered, steps.limits.takeCut());
        herd.settle();
    }

    @Override
    public void cullToCapacity(int season) {
        for (CeilingRates rule : seasons[season].ceilings) {
            culls.toCapacity(rule, random);
        }
    }

    @Override
    public void manage(int season, Action.Timing timing) {
        actions.manage(season, timing);
    }

    @Override
    public void disperse(int season) {
        IndividualDispersal dispersal = seasons[season].dispersal;
        if (dispersal != null) {
            herd.settle();
            dispersal.move(random);
        }
    }

    public boolean hasStageOfBothSexes() {
        return IntStream.range(0, malesOwed.length).anyMatch(stage -> course.sex(stage) == LifeCourse.Sex.EITHER);
    }

    public boolean ratesNeedPedigree() {
        return heredity != null && heredity.ratesNeedPedigree();
    }
}
