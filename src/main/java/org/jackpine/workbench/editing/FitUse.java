package org.jackpine.workbench.editing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.TextFile;
import org.jackpine.scenario.edit.Draft;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;

/**
 * A request to put a fit's rates into a model, with their uncertainty. The model gets a copy of the draws, so no later fit can change it.
 *
 * @param result the fit's folder among the results
 */
public record FitUse(String result, List<Use> uses) {
    private static final List<String> DRAWS = List.of(Draws.KEY.name());

    /**
     * A rate, and the value of the model that it becomes.
     *
     * @param path of that value; or "draws" and the name of another fit's rate, to take its place wherever it is used
     * @param periods how many of the rate's own periods that value covers
     */
    public record Use(String column, List<String> path, String periods) {
        private boolean replacesRival() {
            return NodePaths.parent(path).equals(DRAWS);
        }
    }

    public ModelView writeTo(OpenModel model, String version, String plan, Workspace workspace) throws IOException {
        Path folder = workspace.resolve(Workspace.RESULTS + "/" + result);
        FitRate.Offer offer = FitRate.offer(folder, model, workspace.journal());
        Draft draft = model.draft();
        YamlNode full = draft.full(draft.level(plan));
        Optional<YamlNode> listed = NodePaths.at(full, DRAWS).filter(draws -> !draws.isMap());
        String stem = FitRate.stemOf(folder);
        Map<Use, String> formulas = new LinkedHashMap<>();
        uses.forEach(use -> formulas.put(use, formula(use, offer)));
        if (uses.stream().map(Use::path).distinct().count() < uses.size()) {
            throw new Refusal(400, "Two of the rates are to go to the same place.");
        }
        model.requireVersion(version);
        Path copy = copy(
                folder.resolve("draws.csv"),
                listed.isPresent() ? stem + "_" : "",
                model.file().resolveSibling("draws"),
                stem,
                workspace);
        List<String> files = new ArrayList<>(listed.map(YamlNode::oneOrMore).orElse(List.of()).stream()
                .map(YamlNode::text)
                .toList());
        Optional<YamlNode> earlier =
                NodePaths.at(full, NodePaths.then(DRAWS, stem)).filter(old -> !old.isMap());
        boolean known = files.contains(model.pathTo(copy))
                || earlier.filter(old -> old.content().equals(model.pathTo(copy)))
                        .isPresent();
        files.add(model.pathTo(copy));
        return model.change(version, "putting in the rates of " + result, editor -> {
            if (!known) {
                editor.apply(
                        listed.isPresent()
                                ? new Edit(Edit.Kind.LIST, plan, DRAWS, files)
                                : earlier.isPresent()
                                        ? Edit.of(Edit.Kind.SET, plan, NodePaths.then(DRAWS, stem), model.pathTo(copy))
                                        : Edit.of(Edit.Kind.ADD, plan, DRAWS, stem, model.pathTo(copy)));
            }
            formulas.forEach((use, formula) -> {
                // A distribution of that name would go on overruling the parameter.
                boolean isParameter = use.path.size() > 1 && use.path.get(0).equals(Parameters.KEY.name());
                if (isParameter
                        && NodePaths.at(full, NodePaths.then(DRAWS, use.path.get(1)))
                                .filter(YamlNode::isMap)
                                .isPresent()) {
                    editor.apply(Edit.of(Edit.Kind.RESET, plan, NodePaths.then(DRAWS, use.path.get(1))));
                } else if (isParameter && draft.columnsDrawn(draft.level(plan)).contains(use.path.get(1))) {
                    throw new Refusal(
                            400,
                            Names.quote(use.path.get(1))
                                    + " already takes its values from a file of draws. Remove that file under Parameters first.");
                }
                editor.apply(Edit.of(use.replacesRival() ? Edit.Kind.REPLACE : Edit.Kind.SET, plan, use.path, formula));
            });
            return plan;
        });
    }

    /** A mortality is put in as the survival that it leaves. */
    private static String formula(Use use, FitRate.Offer offer) {
        FitRate rate = offer.rates().stream()
                .filter(known -> known.column().equals(use.column))
                .findFirst()
                .orElseThrow(() -> new Refusal(400, "That fit has no such rate."));
        if (use.replacesRival()) {
            if (offer.rivals().getOrDefault(use.column, List.of()).stream()
                    .noneMatch(rival -> rival.name().equals(NodePaths.last(use.path)))) {
                throw new Refusal(400, "The model uses no rate of that name, kind and unit.");
            }
            return rate.name();
        }
        double periods = rate.needsPeriods() ? Numbers.parse(use.periods.strip()) : 1;
        if (!(periods > 0 && Double.isFinite(periods))) {
            throw new Refusal(
                    400, "This survival is " + rate.unit() + ". Say how many such periods the model's value covers.");
        }
        String name = rate.name();
        return rate.parameter().equals("mortality")
                ? "1 - " + name
                : periods == 1 ? name : name + " ^ " + Numbers.full(periods);
    }

    /** A list of files gives no prefix to its columns, so they then get one in the copy. */
    private static Path copy(Path draws, String prefix, Path folder, String stem, Workspace workspace)
            throws IOException {
        String text = TextFile.read(draws, workspace.journal());
        String renamed = Pattern.compile("(?m)^[^#\r\n].*")
                .matcher(text)
                .replaceFirst(header ->
                        Matcher.quoteReplacement(prefix + header.group().replace(",", "," + prefix)));
        Path file = workspace.unused(
                folder,
                stem,
                ".csv",
                path -> Files.notExists(path)
                        || TextFile.read(path, workspace.journal()).equals(renamed));
        workspace.add(file, new ByteArrayInputStream(renamed.getBytes(StandardCharsets.UTF_8)));
        return file;
    }
}
