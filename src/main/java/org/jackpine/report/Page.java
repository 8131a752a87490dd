package org.jackpine.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.TextBlock;
import org.jackpine.io.system.Shell;
import org.jackpine.scenario.settings.Caption;

/**
 * Writes the self-contained report. The template escapes all text, and Gson escapes the data that the scripts draw
 * from, so users' words are never markup.
 */
public final class Page {

    /** The tables that the scripts draw. The others can be large, and reach the page in thinned forms. */
    public static final Set<String> DRAWN = Set.of(
            "impact",
            "ratio_trajectory",
            "horizons",
            "redundancy",
            "colonisation",
            "group_trajectory",
            "summary",
            "trajectory",
            "risk",
            "ledger",
            "contrasts",
            "genetics",
            "flows",
            "growth",
            "stages",
            "sensitivity",
            "life_stage",
            "models",
            "estimates",
            "rates",
            "abundance",
            "importance",
            "solution",
            "choices",
            "options",
            "worth",
            "curve");

    private static final int MOST_ROWS = 16_000;

    /** The template's one partial: a block's prose and formulas. */
    private static final String WORDS =
            "{{#words}}{{#isFormula}}<code>{{text}}</code>{{/isFormula}}{{^isFormula}}{{text}}{{/isFormula}}{{/words}}";

    /** An undefined number is null, and a whole one has no point. */
    private static final Gson JSON = new GsonBuilder()
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>)
                    (value, type, context) -> !Double.isFinite(value)
                            ? JsonNull.INSTANCE
                            : value == Math.rint(value) && Math.abs(value) < 1e15
                                    ? new JsonPrimitive(value.longValue())
                                    : new JsonPrimitive(value))
            .create();

    private Page() {}

    static void write(Results results, Writer out) {
        Provenance provenance = results.provenance();
        Map<String, Object> data = new LinkedHashMap<>(results.drawings().get());
        results.tables().stream()
                .filter(table -> DRAWN.contains(table.name()))
                .forEach(table -> data.computeIfAbsent(table.name(), name -> embed(table)));
        Map<String, Caption> captions = results.captions();
        if (results.kind() != Results.Kind.RUN) {
            data.put(
                    "titles",
                    captions.keySet().stream()
                            .map(name -> List.of(
                                    name, titled(List.of(name), captions).get(0)))
                            .toList());
        }
        Map<String, Object> page = new HashMap<>(Map.of(
                "title",
                provenance.title(),
                "findings",
                results.findings().stream()
                        .map(finding -> results.kind() == Results.Kind.RUN ? finding : titled(finding, captions))
                        .toList(),
                "notes",
                provenance.notes(),
                "warnings",
                Phrases.withoutFolders(provenance.warnings()),
                "hasWarnings",
                !provenance.warnings().isEmpty(),
                "caption",
                results.screen().name(),
                "columns",
                results.screen().columns(),
                "rows",
                results.screen().rows().stream()
                        .map(row -> titled(row, captions))
                        .toList(),
                "version",
                provenance.version(),
                "seed",
                provenance.seed()));
        page.putAll(Map.of(
                "accepted",
                Phrases.withoutFolders(provenance.accepted()),
                "hasAccepted",
                !provenance.accepted().isEmpty(),
                "command",
                Shell.POSIX.line(provenance.command()),
                "windowsCommand",
                // A report is the same bytes on every system, and may be read on any.
                Stream.of(Shell.COMMAND_PROMPT.line(provenance.command()))
                        .filter(line -> !line.equals(Shell.POSIX.line(provenance.command())))
                        .toList(),
                "kind",
                provenance.command().get(1),
                "record",
                provenance.json(),
                "data",
                JSON.toJson(data),
                "style",
                WebFiles.text("leaflet.css") + WebFiles.text("page.css") + WebFiles.text("report/report.css"),
                "inputs",
                provenance.inputs().entrySet().stream()
                        .map(input -> Map.of("file", input.getKey(), "sum", input.getValue()))
                        .toList(),
                "scripts",
                List.of(
                        WebFiles.text("echarts.js"),
                        WebFiles.text("jszip.js"),
                        data.containsKey("maps") || data.containsKey("sites") ? WebFiles.text("leaflet.js") : "",
                        WebFiles.linked("report/" + results.kind().word() + ".js", "report/document.js"))));
        page.putAll(writeUp(results));
        Mustache.compiler()
                .withLoader(partial -> new StringReader(WORDS))
                .compile(TextFile.resource("report/report.html"))
                .execute(page, out);
    }

    private static Map<String, Object> writeUp(Results results) {
        Results.Opening opening = results.opening();
        List<TextBlock> methods = results.provenance().methods();
        return Map.of(
                "answer",
                opening.answer(),
                "hasAnswer",
                !opening.answer().isEmpty(),
                "key",
                opening.key().isEmpty() ? List.of() : List.of(opening.key()),
                "methods",
                methods.stream().map(Page::shown).toList(),
                "hasMethods",
                !methods.isEmpty());
    }

    /** A block of the methods as the template takes it, with its kind as a flag. */
    private static Map<String, Object> shown(TextBlock block) {
        Map<String, Object> shown = new HashMap<>();
        Arrays.stream(TextBlock.Kind.values()).forEach(kind -> shown.put(kind.name(), kind == block.kind()));
        shown.put(
                "words",
                block.words().stream()
                        .map(span -> Map.of("text", span.text(), "isFormula", span.isFormula()))
                        .toList());
        shown.put("header", block.rows().stream().findFirst().orElse(List.of()));
        shown.put("body", block.rows().stream().skip(1).toList());
        return shown;
    }

    /** A row whose first cell, if it names a scenario with a title, shows that too. */
    private static List<Object> titled(List<Object> row, Map<String, Caption> captions) {
        String title =
                captions.getOrDefault(row.get(0).toString(), Caption.NONE).title();
        return title.isEmpty()
                ? row
                : Stream.concat(
                                Stream.of(title + " (" + row.get(0) + ")"),
                                row.stream().skip(1))
                        .toList();
    }

    /** A sentence in which each plan that a result is "under" has its title. */
    private static String titled(String finding, Map<String, Caption> captions) {
        String worded = finding;
        for (Map.Entry<String, Caption> plan : captions.entrySet()) {
            if (!plan.getValue().title().isEmpty()) {
                worded = worded.replace(
                        "nder " + Names.quote(plan.getKey()),
                        "nder " + Names.quote(plan.getValue().title()));
            }
        }
        return worded;
    }

    /** A table for the scripts: its header, then its rows. A very long one is thinned evenly. */
    public static List<List<?>> embed(OutputTable table) {
        List<List<Object>> rows = table.rows();
        int stride = table.name().matches("trajectory|ratio_trajectory|ledger|genetics|abundance")
                        || table.name().equals("risk")
                ? rows.size() / MOST_ROWS + 1
                : 1;
        return Stream.<List<?>>concat(
                        Stream.of(table.columns()),
                        IntStream.range(0, rows.size())
                                .filter(i -> i % stride == 0
                                        || i == rows.size() - 1
                                        || !rows.get(i - 1)
                                                .get(0)
                                                .equals(rows.get(i + 1).get(0)))
                                .mapToObj(rows::get))
                .toList();
    }
}
