package org.jackpine.report;

import com.google.gson.JsonElement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;
import org.jackpine.scenario.settings.Caption;

/**
 * What one command has to show.
 *
 * @param findings its answer in plain sentences
 * @param screen the short table for the terminal and the top of the page
 * @param drawings what the page draws beside the tables, made only if there is a page
 * @param others files that are neither tables nor the page
 */
public record Results(
        Kind kind,
        Provenance provenance,
        List<String> findings,
        OutputTable screen,
        List<OutputTable> tables,
        Supplier<Map<String, Object>> drawings,
        FileSet others,
        Opening opening) {
    /**
     * What comes before the rest, for results that open with a short answer.
     *
     * @param answer a sentence or two, which are not among the findings
     * @param key what the columns of the short table mean
     */
    public record Opening(List<String> answer, String key) {
        public static final Opening NONE = new Opening(List.of(), "");
    }

    public Results(
            Kind kind,
            Provenance provenance,
            List<String> findings,
            OutputTable screen,
            List<OutputTable> tables,
            Supplier<Map<String, Object>> drawings,
            FileSet others) {
        this(kind, provenance, findings, screen, tables, drawings, others, Opening.NONE);
    }

    public Results(
            Kind kind,
            Provenance provenance,
            List<String> findings,
            OutputTable screen,
            List<OutputTable> tables,
            Supplier<Map<String, Object>> drawings) {
        this(kind, provenance, findings, screen, tables, drawings, new FileSet());
    }
    /** The kinds of result, each with every table that it may write. */
    public enum Kind {
        RUN(
                "summary trajectory patch_trajectory risk ledger contrasts sources patch_changes extinction_time decline iucn comparison"
                        + " stage_trajectory season_trajectory variable_trajectory group_trajectory groups flows replicate_trajectory genetics patch_genetics uncertainty"
                        + " impact ratio_trajectory horizons redundancy colonisation"),
        MATRIX("growth stages sensitivity life_stage parameters"),
        FIT("models estimates rates draws abundance goodness draws_with_density"),
        SWEEP("samples importance draws"),
        SOLVE("solution curve"),
        CHOOSE("choices finalists options"),
        WORTH("worth");

        private final String tables;

        Kind(String tables) {
            this.tables = tables;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The file that records the call, and marks a whole set of its results. */
        public String recordName() {
            return word() + ".json";
        }

        public List<String> fileNames() {
            return Stream.concat(
                            Arrays.stream(tables.split(" ", -1)).map(name -> name + ".csv"),
                            Stream.concat(
                                    Stream.of(PAGE, recordName()),
                                    Stream.of(PATCH_MAP, MethodsText.FILE).filter(name -> this == RUN)))
                    .toList();
        }
    }

    public static final String PAGE = "report.html";
    public static final String PATCH_MAP = "patch_results.geojson";

    /** The title and description of each scenario that has either, by its name. */
    public Map<String, Caption> captions() {
        Map<String, Caption> captions = new LinkedHashMap<>();
        tables.stream()
                .filter(table -> table.name().equals("summary"))
                .forEach(table -> table.rows()
                        .forEach(row -> captions.put(
                                row.get(0).toString(),
                                new Caption(
                                        row.get(table.columns().indexOf("title"))
                                                .toString(),
                                        row.get(table.columns().indexOf("description"))
                                                .toString()))));
        if (captions.isEmpty()) {
            // A plan without a title of its own has the model's in the record.
            provenance
                    .scenarios()
                    .forEach((name, keys) -> Optional.ofNullable(
                                    keys.getAsJsonObject().get(Caption.TITLE.name()))
                            .map(JsonElement::getAsString)
                            .filter(title -> !title.equals(provenance.title()))
                            .ifPresent(title -> captions.put(name, new Caption(title, ""))));
        }
        captions.values().removeIf(Caption.NONE::equals);
        return captions;
    }

    /** The record comes last, so its presence marks a whole set.  */
    public FileSet files(boolean withPage) {
        FileSet files = new FileSet();
        tables.forEach(table -> files.table(table));
        files.all(others);
        if (kind == Kind.RUN && !provenance.methods().isEmpty()) {
            files.text(MethodsText.FILE, MethodsText.of(provenance));
        }
        if (withPage) {
            files.text(PAGE, out -> Page.write(this, out));
        }
        return files.text(kind.recordName(), provenance.json());
    }
}
