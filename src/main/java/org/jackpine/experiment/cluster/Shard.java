package org.jackpine.experiment.cluster;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import com.google.gson.stream.JsonReader;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jackpine.experiment.Run;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Sweep;
import org.jackpine.experiment.choice.Choice;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.Provenance;
import org.jackpine.simulation.model.Histogram;
import org.jackpine.simulation.model.Sums;
import org.jspecify.annotations.Nullable;

/**
 * One part of a run, a sweep or a choice, as gzipped JSON, which holds all that merging needs. The names of the records'
 * fields are the format, so a change to them needs a new format number and a migration.
 */
public record Shard(
        int format,
        ShardIndex part,
        Provenance provenance,
        boolean withReport,
        @Nullable Run run,
        @Nullable Sweep sweep,
        @Nullable Choice choice) {
    public static final int FORMAT = 5;

    /** The fields that are stored under another name than they have in the code. */
    private static final Map<String, String> STORED_NAMES = Map.of("byReplicate", "fates", "metadata", "setting");

    /** A histogram is stored as a list of totals, each followed by its count. Whole sums are a list, and real ones an object that holds one. */
    static final Gson JSON = new GsonBuilder()
            .serializeSpecialFloatingPointValues()
            .setFieldNamingStrategy(field -> STORED_NAMES.getOrDefault(field.getName(), field.getName()))
            .registerTypeAdapter(Histogram.class, (JsonSerializer<Histogram>) (histogram, type, context) ->
                    context.serialize(Arrays.stream(histogram.distinct())
                            .flatMap(total -> LongStream.of(total, histogram.count(total)))
                            .toArray()))
            .registerTypeAdapter(Histogram.class, (JsonDeserializer<Histogram>) (json, type, context) -> {
                Histogram histogram = new Histogram();
                JsonArray pairs = json.getAsJsonArray();
                for (int i = 0; i < pairs.size(); i += 2) {
                    histogram.add(pairs.get(i).getAsLong(), pairs.get(i + 1).getAsInt());
                }
                return histogram;
            })
            .registerTypeAdapter(Sums.class, (JsonSerializer<Sums>) (sums, type, context) ->
                    context.serialize(sums.isReal() ? Map.of("real", sums.stored()) : sums.stored()))
            .registerTypeAdapter(Sums.class, (JsonDeserializer<Sums>) (json, type, context) -> new Sums(
                    context.<long[]>deserialize(
                            json.isJsonObject() ? json.getAsJsonObject().get("real") : json, long[].class),
                    json.isJsonObject()))
            .create();

    public Shard(
            int format,
            ShardIndex part,
            Provenance provenance,
            boolean withReport,
            @Nullable Run run,
            @Nullable Sweep sweep) {
        this(format, part, provenance, withReport, run, sweep, null);
    }

    public FileSet file() {
        return new FileSet().bytes(part.fileName(), out -> {
            GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
            Writer text = new BufferedWriter(new OutputStreamWriter(packed, StandardCharsets.UTF_8));
            try {
                JSON.toJson(this, text);
            } catch (JsonParseException e) {
                throw new IOException(
                        Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
            }
            text.flush();
            packed.finish();
        });
    }

    /** The gzip checksum is verified before anything is parsed. */
    static Shard read(Path file) {
        Shard shard;
        try (InputStream stored = Files.newInputStream(file);
                InputStream whole = new GZIPInputStream(stored, 1 << 16);
                Reader head = text(file);
                Reader in = text(file)) {
            whole.transferTo(OutputStream.nullOutputStream());
            JsonReader start = new JsonReader(head);
            start.beginObject();
            shard = start.nextName().equals("format") && start.nextInt() < FORMAT
                    ? JSON.fromJson(
                            ShardMigration.toLatest(JsonParser.parseReader(in).getAsJsonObject()), Shard.class)
                    : JSON.fromJson(in, Shard.class);
        } catch (IOException | RuntimeException e) {
            throw Place.of(file).error("is damaged (" + Journal.reason(e) + "); run that shard again");
        }
        if (shard == null || shard.format < 1 || shard.format > FORMAT) {
            throw Place.of(file)
                    .error("is not a shard of format 1 to " + FORMAT + "; a later format needs a later Jackpine");
        }
        if (!shard.part.fileName().equals(String.valueOf(file.getFileName()))) {
            throw Place.of(file).error("holds " + shard.part.fileName() + " under another name; run that shard again");
        }
        return shard;
    }

    private static Reader text(Path file) throws IOException {
        return new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(file), 1 << 16), StandardCharsets.UTF_8));
    }
}
