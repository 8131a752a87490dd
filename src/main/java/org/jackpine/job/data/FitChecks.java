package org.jackpine.job.data;

import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.job.Job;

/** Refuses the options of a fit that are out of range, or that its method has no use for. */
final class FitChecks {
    static final String TREND_HAS_MODELS = "fit trend has its own models, and takes no --model, --fix or --average";

    private FitChecks() {}

    static void require(FieldMethod method, FitOptions options) {
        requireSuited(method, options);
        Job.require(
                options.survival().stream().allMatch(chance -> chance >= 0 && chance <= 1),
                "--survival must be from 0 to 1");
        Job.require(
                options.periodDays() >= 0
                        && options.periodDays() <= 1000
                        && options.bound() >= 0
                        && options.bound() <= 20_000,
                "--period can be from 1 to 1000, and --bound from 1 to 20000");
        Job.require(
                options.chains() >= 2
                        && options.chains() <= 64
                        && options.threads() >= 1
                        && options.priorVariance().stream()
                                .allMatch(variance -> variance > 0 && Double.isFinite(variance)),
                "--chains must be from 2 to 64, and --threads and --prior-variance above 0");
        Job.require(
                Math.min(options.effectiveDraws(), options.draws()) >= 0
                        && Math.max(options.effectiveDraws(), options.draws()) <= 1_000_000,
                "--ess and --draws must be from 1 to 1000000");
    }

    private static void requireSuited(FieldMethod method, FitOptions options) {
        FitOptions.Reading reading = options.reading();
        boolean trend = method == FieldMethod.TREND;
        boolean counts = method == FieldMethod.COUNTS;
        boolean recapture = method == FieldMethod.RECAPTURE;
        Job.require(recapture || reading.intervals().isEmpty(), "--intervals is for fit recapture");
        Job.require(
                counts || reading.detection().isEmpty(), "--detection is for fit counts, and is poisson or binomial");
        Job.require(
                trend || (!reading.observationError() && reading.column().isEmpty()),
                "--observation-error and --column are for fit trend");
        Job.require(
                !trend || (options.models().isEmpty() && options.fixes().isEmpty() && !options.average()),
                TREND_HAS_MODELS);
        Job.require(
                options.cHat().stream().allMatch(cHat -> cHat >= 1 && cHat <= 1000 && !counts && !trend),
                "--c-hat must be from 1 to 1000, and is not for counts or trend");
        Job.require(!options.average() || !counts, "--average is not for fit counts, whose models are ranked by DIC");
        Job.require(
                !trend || (reading.groups().isEmpty() && reading.covariates().isEmpty()),
                "--groups and --covariates are for .inp files");
        Job.require(method == FieldMethod.NEST || options.periodDays() == 0, "--period is for fit nest");
        Job.require(
                recapture || (reading.unseen().isEmpty() && reading.firstYear().isEmpty()),
                "--unseen and --first-year are for fit recapture");
        Job.require(
                counts || (options.survival().isEmpty() && options.bound() == 0),
                "--survival and --bound are for fit counts");
    }
}
