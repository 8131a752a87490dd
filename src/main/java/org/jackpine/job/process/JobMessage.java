package org.jackpine.job.process;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jackpine.job.Job;

/**
 * A job as it is sent to a {@link Worker}. Both ends are the same Jackpine, so this is no stored format.
 *
 * @param type the name of the job's class
 * @param fence the folder outside which it may read nothing
 * @param out the folder for its results
 */
record JobMessage(String type, JsonElement request, String fence, String out) {
    private static final Gson JSON = new GsonBuilder()
            .serializeSpecialFloatingPointValues()
            .registerTypeHierarchyAdapter(
                    Path.class, (JsonSerializer<Path>) (path, type, context) -> new JsonPrimitive(path.toString()))
            .registerTypeAdapter(Optional.class, (JsonSerializer<Optional<?>>)
                    (value, type, context) -> context.serialize(value.stream().toArray()))
            .registerTypeAdapter(Optional.class, (JsonDeserializer<Optional<?>>) (json, type, context) ->
                    json.getAsJsonArray().asList().stream()
                            .findFirst()
                            .map(value ->
                                    context.deserialize(value, ((ParameterizedType) type).getActualTypeArguments()[0])))
            .registerTypeAdapter(OptionalDouble.class, (JsonSerializer<OptionalDouble>)
                    (value, type, context) -> context.serialize(value.stream().toArray()))
            .registerTypeAdapter(OptionalDouble.class, (JsonDeserializer<OptionalDouble>)
                    (json, type, context) -> Arrays.stream(context.<double[]>deserialize(json, double[].class))
                            .findFirst())
            .create();

    static JobMessage of(Job job, Path fence, Path out) {
        return new JobMessage(job.getClass().getName(), JSON.toJsonTree(job), fence.toString(), out.toString());
    }

    static JobMessage parse(String json) {
        return JSON.fromJson(json, JobMessage.class);
    }

    String json() {
        return JSON.toJson(this);
    }

    /** Its paths start from the given folder, which is empty for the working one. */
    Job job(Path base) {
        Gson reader = JSON.newBuilder()
                .registerTypeHierarchyAdapter(
                        Path.class, (JsonDeserializer<Path>) (json, type, context) -> base.resolve(json.getAsString()))
                .create();
        try {
            return reader.fromJson(request, Class.forName(type).asSubclass(Job.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
