package org.jackpine.experiment.cluster;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collections;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Outlook;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.RiskSpread;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.Summary;
import org.jackpine.experiment.choice.LatePlans;
import org.jackpine.scenario.settings.Assessment;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.horizons.Colonisations;
import org.jackpine.simulation.horizons.HorizonSums;
import org.jackpine.simulation.horizons.KeptTotals;
import org.jackpine.simulation.record.LinkSums;
import org.jackpine.simulation.record.ReplicateResults;

/** Gives a shard of an earlier format the fields that it lacks. What it never recorded is left undefined. */
final class ShardMigration {
    private ShardMigration() {}

    static JsonObject toLatest(JsonObject shard) {
        int format = shard.get("format").getAsInt();
        if (format == 1) {
            fromFormatOne(shard);
        }
        if (format <= 2) {
            fromFormatTwo(shard);
        }
        if (format <= 3) {
            fromFormatThree(shard);
        }
        fromFormatFour(shard);
        return shard;
    }

    /** There were no methods and no assessment, so the one horizon is the last year. No group was followed to it, and no colonisation. */
    private static void fromFormatFour(JsonObject shard) {
        shard.getAsJsonObject("provenance").add("methods", new JsonArray());
        if (!shard.has("run")) {
            return;
        }
        for (JsonElement projection : shard.getAsJsonObject("run").getAsJsonArray("projections")) {
            JsonObject setting = projection.getAsJsonObject().getAsJsonObject("setting");
            JsonObject outcome = projection.getAsJsonObject().getAsJsonObject("outcome");
            Schedule schedule = Shard.JSON.fromJson(setting.get("schedule"), Schedule.class);
            setting.getAsJsonObject("traits").add("countedStages", new JsonArray());
            setting.add("assessment", Shard.JSON.toJsonTree(Assessment.byDefault(schedule)));
            outcome.getAsJsonObject("tally").add("horizons", Shard.JSON.toJsonTree(HorizonSums.NONE));
            outcome.getAsJsonObject("tally").add("colonisations", Shard.JSON.toJsonTree(Colonisations.blank()));
            JsonObject fates = outcome.getAsJsonObject("fates");
            fates.add(
                    "atHorizons",
                    Shard.JSON.toJsonTree(ends(Shard.JSON.fromJson(fates, ReplicateResults.class), schedule)));
            fates.add("yearly", Shard.JSON.toJsonTree(KeptTotals.NONE));
        }
    }

    /** Each replicate's first and last totals were always stored, which is enough to pair them. */
    private static KeptTotals ends(ReplicateResults each, Schedule schedule) {
        return new KeptTotals(
                new int[] {0, schedule.years()},
                1,
                schedule.replicates(),
                schedule.runs(),
                schedule.replicates(),
                each.first(),
                IntStream.range(0, each.count())
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(each.initial()[i], each.last()[i]))
                        .toArray());
    }

    /** No replicate's founding was recorded, and no result carried an outlook. */
    private static void fromFormatThree(JsonObject shard) {
        JsonElement unknown = Shard.JSON.toJsonTree(Outlook.UNKNOWN);
        if (shard.has("run")) {
            shard.getAsJsonObject("run")
                    .getAsJsonArray("projections")
                    .forEach(projection -> addFounding(
                            projection.getAsJsonObject(),
                            shard.getAsJsonObject("provenance").getAsJsonArray("warnings")));
        } else if (shard.has("sweep")) {
            for (JsonElement point : shard.getAsJsonObject("sweep").getAsJsonArray("points")) {
                for (JsonElement summary : point.getAsJsonObject().getAsJsonArray("summaries")) {
                    summary.getAsJsonObject().add("outlook", unknown);
                    summary.getAsJsonObject().addProperty("threshold", Double.NaN);
                }
            }
        } else {
            shard.getAsJsonObject("choice").add("late", Shard.JSON.toJsonTree(LatePlans.NONE));
            for (JsonElement plan : shard.getAsJsonObject("choice").getAsJsonArray("finalists")) {
                Stream.of("race", "fresh")
                        .forEach(round ->
                                plan.getAsJsonObject().getAsJsonObject(round).add("outlook", unknown));
            }
        }
    }

    /** Every replicate is taken as founded when the median one rose above the threshold, or else at the last year of releases. */
    private static void addFounding(JsonObject stored, JsonArray warnings) {
        JsonObject setting = stored.getAsJsonObject("setting");
        setting.getAsJsonObject("risk").addProperty("step", "");
        setting.getAsJsonObject("traits").addProperty("extinctWhen", "");
        setting.add("groupThresholds", new JsonObject());
        JsonElement release = setting.getAsJsonObject("traits").get("lastRelease");
        int lastRelease = release == null ? 0 : release.getAsInt();
        Projection old = Shard.JSON.fromJson(stored, Projection.class);
        double threshold = old.metadata().risk().threshold();
        int count = old.byReplicate().count();
        int step = count == 0
                        || old.totals(0).max() > threshold
                        || old.metadata().traits().hasReserve()
                ? 0
                : IntStream.rangeClosed(1, old.schedule().years())
                        .filter(later -> old.totals(later).quantile(0.5) > threshold)
                        .map(later -> Math.max(later, lastRelease))
                        .findFirst()
                        .orElse(ReplicateResults.NEVER_FOUNDED);
        JsonObject fates = stored.getAsJsonObject("outcome").getAsJsonObject("fates");
        fates.add("foundedAt", Shard.JSON.toJsonTree(Collections.nCopies(count, step)));
        fates.add("founders", step == 0 ? fates.get("initial") : padded(new JsonArray(), count));
        JsonPrimitive warning = new JsonPrimitive(
                "these shards count a founded population's risk from the last year in which a release was due, even if it brought no animals; run the file again");
        if (step != 0 && lastRelease > 0 && !warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** No animal could die in dispersal, and nothing was recorded by stage, link or replicate. */
    private static void fromFormatTwo(JsonObject shard) {
        if (!shard.has("run")) {
            shard.getAsJsonObject("sweep")
                    .getAsJsonArray("points")
                    .forEach(point -> point.getAsJsonObject()
                            .getAsJsonArray("summaries")
                            .forEach(summary -> padded(
                                    summary.getAsJsonObject().getAsJsonArray("values"), Summary.NUMBERS.size())));
            return;
        }
        for (JsonElement projection : shard.getAsJsonObject("run").getAsJsonArray("projections")) {
            JsonObject outcome = projection.getAsJsonObject().getAsJsonObject("outcome");
            projection
                    .getAsJsonObject()
                    .getAsJsonObject("setting")
                    .add("spread", Shard.JSON.toJsonTree(RiskSpread.NONE));
            JsonObject tally = outcome.getAsJsonObject("tally");
            tally.getAsJsonArray("flows").forEach(year -> year.getAsJsonArray().add(0));
            tally.add("breakdowns", new JsonObject());
            tally.add("links", Shard.JSON.toJsonTree(LinkSums.NONE));
            outcome.getAsJsonObject("fates").add("series", new JsonArray());
            outcome.getAsJsonObject("fates").add("diversityKept", new JsonArray());
        }
    }

    private static void fromFormatOne(JsonObject shard) {
        JsonObject provenance = shard.getAsJsonObject("provenance");
        provenance.add("accepted", new JsonArray());
        if (shard.has("run")) {
            for (JsonElement projection : shard.getAsJsonObject("run").getAsJsonArray("projections")) {
                JsonObject setting = projection.getAsJsonObject().getAsJsonObject("setting");
                setting.add("caption", Shard.JSON.toJsonTree(Caption.NONE));
                setting.add("traits", Shard.JSON.toJsonTree(ScenarioMetadata.Traits.NONE));
                setting.add("accepted", new JsonArray());
                setting.add("growthWhenRare", new JsonObject());
                JsonObject fates =
                        projection.getAsJsonObject().getAsJsonObject("outcome").getAsJsonObject("fates");
                fates.add("unskippedExtinctAt", fates.get("extinctAt"));
                fates.add(
                        "logGrowth",
                        padded(new JsonArray(), fates.getAsJsonArray("last").size()));
                if (setting.getAsJsonObject("risk").get("skippedYears").getAsInt() > 0) {
                    provenance
                            .getAsJsonArray("warnings")
                            .add(
                                    "shards of format 1 hold no extinctions from the years of \"skip\", so the IUCN category may be too mild; run the file again");
                }
            }
        } else {
            for (JsonElement point : shard.getAsJsonObject("sweep").getAsJsonArray("points")) {
                point.getAsJsonObject().add("noise", new JsonArray());
            }
        }
    }

    private static JsonArray padded(JsonArray values, int size) {
        while (values.size() < size) {
            values.add(Double.NaN);
        }
        return values;
    }
}
