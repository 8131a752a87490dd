package org.jackpine.workbench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jackpine.importing.Template;
import org.jackpine.job.preview.MapPreview;
import org.jackpine.job.preview.Previews;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.workbench.editing.Drawing;
import org.jackpine.workbench.editing.FitRate;
import org.jackpine.workbench.editing.FitUse;
import org.jackpine.workbench.editing.HabitatLoss;
import org.jackpine.workbench.editing.KeptValues;
import org.jackpine.workbench.editing.ModelView;
import org.jackpine.workbench.editing.OpenModel;
import org.jackpine.workbench.editing.TableEdit;
import org.jackpine.workbench.folder.Listing;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Starter;
import org.jackpine.workbench.folder.Workspace;
import org.jackpine.workbench.jobs.JobForm;
import org.jackpine.workbench.jobs.JobOffer;
import org.jackpine.workbench.jobs.Jobs;
import org.jackpine.workbench.jobs.PastJobs;
import org.jspecify.annotations.Nullable;

/** What the page can ask for. Each request and each answer is a JSON object. */
final class Requests {
    private static final Gson JSON = new Gson();

    private final Workspace workspace;
    private final Jobs jobs;
    private final PastJobs past;
    private final Map<String, String> settings;
    private final Map<Path, OpenModel> models = new ConcurrentHashMap<>();
    private Optional<Map.Entry<List<Object>, Previews>> previews = Optional.empty();

    /** The settings are handed to the page as they are. */
    Requests(Workspace workspace, Jobs jobs, Map<String, String> settings) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.past = new PastJobs(workspace);
        this.settings = settings;
    }

    /** The fields of all requests. Those that one lacks are empty. */
    private static final class Asked {
        String file = "";
        String version = "";
        String plan = "";
        String name = "";
        String text = "";
        String base = "";
        boolean continues = false;
        boolean isNew = false;
        Map<String, Double> values = Map.of();
        int replicates = Integer.MAX_VALUE;
        Map<String, String> form = Map.of();
        List<Double> place = List.of();

        @Nullable
        Integer year;

        @Nullable
        Edit edit;

        @Nullable
        KeptValues kept;

        @Nullable
        Drawing drawing;

        @Nullable
        FitUse use;

        @Nullable
        TableEdit table;
    }

    Object answer(String action, String body) throws IOException {
        Asked asked = Objects.requireNonNullElseGet(JSON.fromJson(body, Asked.class), Asked::new);
        return switch (action) {
            case "folder" -> folder();
            case "stamp" -> Map.of("stamp", stamp(asked));
            case "begin" ->
                Map.of(
                        "file",
                        workspace.nameOf(Starter.write(
                                workspace,
                                asked.file.isEmpty() ? Optional.empty() : Optional.of(workspace.resolve(asked.file)))));
            case "inspect" -> previews(asked).inspect(asked.plan, workspace::shortened);
            case "project" -> previews(asked).project(asked.plan, asked.values, asked.replicates);
            case "patches", "raster", "cell" -> ofMap(action, asked);
            case "start", "cancel", "job" -> ofJob(action, asked);
            case "results", "discard" -> ofResults(action, asked);
            case "table" -> given(asked.table).read(model(asked), asked.plan, workspace);
            case "rates" ->
                FitRate.offer(
                        workspace.resolve(Workspace.RESULTS + "/" + asked.name), model(asked), workspace.journal());
            default -> Map.of("model", ofModel(action, asked), "stamp", stamp(asked));
        };
    }

    private ModelView ofModel(String action, Asked asked) throws IOException {
        return switch (action) {
            case "model" -> model(asked).view(asked.plan);
            case "edit" -> model(asked).edit(asked.version, asked.plan, asked.name, given(asked.edit));
            case "save" -> model(asked).save(asked.base, asked.text, asked.continues, asked.plan);
            case "undo", "redo" -> model(asked).turn(action.equals("redo"), asked.plan);
            case "keep" -> given(asked.kept).writeTo(model(asked), asked.version, previews(asked));
            case "draw" ->
                given(asked.drawing).writeTo(model(asked), asked.version, asked.plan, asked.isNew, workspace);
            case "lose" -> new HabitatLoss(asked.name).writeTo(model(asked), asked.version);
            case "retable" -> given(asked.table).writeTo(model(asked), asked.version, asked.plan, workspace);
            case "use" -> given(asked.use).writeTo(model(asked), asked.version, asked.plan, workspace);
            default -> throw new Refusal(404, "There is no such request.");
        };
    }

    private static <T> T given(@Nullable T part) {
        return Optional.ofNullable(part).orElseThrow(() -> new Refusal(400, "That request is not whole."));
    }

    private Object folder() {
        Listing listing = Listing.of(workspace);
        return Map.of(
                "name",
                        String.valueOf(
                                Objects.requireNonNullElse(workspace.root().getFileName(), workspace.root())),
                "path", workspace.root().toString(),
                "settings", settings,
                "files", listing.names(),
                "isCut", listing.isCut(),
                "starts", listing.starts(),
                "templates", Template.all(),
                "offers", JobOffer.ALL);
    }

    private Object ofMap(String action, Asked asked) throws IOException {
        MapPreview map = previews(asked).map(asked.plan, Optional.ofNullable(asked.year));
        double[] place = asked.place.stream().mapToDouble(Double::doubleValue).toArray();
        return switch (action) {
            case "patches" ->
                Map.of("patches", map.patches(), "drawings", Drawing.of(model(asked), asked.plan, workspace));
            case "raster" ->
                map.raster(asked.name, Optional.of(place).filter(bounds -> bounds.length == 4)).stream()
                        .toList();
            default -> map.cell(place[0], place[1]);
        };
    }

    private Jobs.Status ofJob(String action, Asked asked) throws IOException {
        if (action.equals("start")) {
            jobs.start(new JobForm(asked.form));
        } else if (action.equals("cancel")) {
            jobs.close();
        }
        return jobs.status();
    }

    private Object ofResults(String action, Asked asked) throws IOException {
        if (action.equals("discard")) {
            past.remove(asked.name);
        }
        return past.all();
    }

    private OpenModel model(Asked asked) throws IOException {
        return models.computeIfAbsent(workspace.resolve(asked.file), file -> new OpenModel(workspace, file));
    }

    /** The open file counts by its text, since it may lie among the results, or change twice within a tick of the clock. */
    private String stamp(Asked asked) throws IOException {
        return Listing.of(workspace).stamp()
                + (asked.file.isEmpty() || !Files.isRegularFile(workspace.resolve(asked.file))
                        ? ""
                        : model(asked).version());
    }

    private synchronized Previews previews(Asked asked) throws IOException {
        Path file = workspace.resolve(asked.file);
        List<Object> state = List.of(file, stamp(asked));
        previews = previews.filter(kept -> kept.getKey().equals(state))
                .or(() -> Optional.of(Map.entry(state, new Previews(file, workspace::journal))));
        return previews.orElseThrow().getValue();
    }
}
