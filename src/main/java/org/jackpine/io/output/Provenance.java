package org.jackpine.io.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jackpine.io.Journal;

/**
 * All that is needed to repeat a command. It holds nothing that threads, shards or the clock could change.
 *
 * @param accepted the warnings that the scenario file means to earn
 * @param inputs the SHA-256 of each file read, by its path from the main input's folder
 * @param scenarios each scenario as it was resolved
 * @param methods the same in prose; none for a command that has no scenario
 */
public record Provenance(
        String version,
        String title,
        List<String> command,
        long seed,
        List<String> notes,
        List<String> warnings,
        List<String> accepted,
        Map<String, String> inputs,
        Map<String, JsonElement> scenarios,
        List<TextBlock> methods) {
    public static final String VERSION =
            Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "development");

    public static Provenance of(
            String title,
            List<String> command,
            long seed,
            List<String> notes,
            Path input,
            Journal journal,
            Map<String, JsonElement> scenarios) {
        return new Provenance(
                VERSION,
                title,
                command,
                seed,
                notes,
                journal.warnings(),
                journal.accepted(),
                journal.checksums(Objects.requireNonNull(input.toAbsolutePath().getParent())),
                scenarios,
                List.of());
    }

    public Provenance describedBy(List<TextBlock> prose) {
        return new Provenance(version, title, command, seed, notes, warnings, accepted, inputs, scenarios, prose);
    }

    public Provenance warning(List<String> more) {
        return warning(more, List.of());
    }

    public Provenance warning(List<String> more, List<String> moreAccepted) {
        return new Provenance(
                version,
                title,
                command,
                seed,
                notes,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
                Stream.concat(accepted.stream(), moreAccepted.stream())
                        .distinct()
                        .toList(),
                inputs,
                scenarios,
                methods);
    }

    /** Equal for two calls exactly when they are the same job. */
    public String fingerprint() {
        return Journal.checksum(new Gson().toJson(List.of(version, command, inputs, scenarios)));
    }

    /** Without the methods, which have a file of their own. */
    public String json() {
        JsonObject record = new Gson().toJsonTree(this).getAsJsonObject();
        record.remove("methods");
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(record) + "\n";
    }

    /** A file as a recorded command names it: from the folder of the main input. */
    public static String beside(Path main, Path other) {
        Path base = Objects.requireNonNull(main.toAbsolutePath().normalize().getParent());
        Path file = other.toAbsolutePath().normalize();
        return (Objects.equals(base.getRoot(), file.getRoot()) ? base.relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }
}
