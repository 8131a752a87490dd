package org.jackpine.experiment.cluster;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.jackpine.analysis.RiskSpread;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.Summary;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.simulation.record.LinkSums;

/** Gives a shard of an earlier format the fields that it lacks. What it never recorded is left undefined. */
final class ShardMigration {
    private ShardMigration() {}

    static JsonObject toLatest(JsonObject shard) {
        return fromFormatTwo(shard.get("format").getAsInt() == 1 ? fromFormatOne(shard) : shard);
    }

    /** No animal could die in dispersal, and nothing was recorded by stage, link or replicate. */
    private static JsonObject fromFormatTwo(JsonObject shard) {
        if (!shard.has("run")) {
            shard.getAsJsonObject("sweep")
                    .getAsJsonArray("points")
                    .forEach(point -> point.getAsJsonObject()
                            .getAsJsonArray("summaries")
                            .forEach(summary -> padded(
                                    summary.getAsJsonObject().getAsJsonArray("values"), Summary.NUMBERS.size())));
            return shard;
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
        return shard;
    }

    private static JsonObject fromFormatOne(JsonObject shard) {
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
        return shard;
    }

    private static JsonArray padded(JsonArray values, int size) {
        while (values.size() < size) {
            values.add(Double.NaN);
        }
        return values;
    }
}
