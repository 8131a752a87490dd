package org.jackpine.workbench.jobs;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jackpine.experiment.Range;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.job.Job;
import org.jackpine.job.data.ImportJob;
import org.jackpine.job.data.InitJob;
import org.jackpine.job.data.WeatherJob;
import org.jackpine.job.study.CensusRequest;
import org.jackpine.job.study.ChooseJob;
import org.jackpine.job.study.CompareJob;
import org.jackpine.job.study.GoalRequest;
import org.jackpine.job.study.MatrixJob;
import org.jackpine.job.study.PatchesJob;
import org.jackpine.job.study.Placement;
import org.jackpine.job.study.RunJob;
import org.jackpine.job.study.ScenarioRequest;
import org.jackpine.job.study.SolveJob;
import org.jackpine.job.study.SweepJob;
import org.jackpine.job.study.Target;
import org.jackpine.job.study.WorthJob;
import org.jackpine.scenario.Overrides;
import org.jackpine.workbench.folder.Refusal;

/** The fields that the page fills in to ask for a job, by their names. A field that is left out is empty. */
public record JobForm(Map<String, String> fields) {
    static final int POINTS_OF_A_CURVE = 21;

    String kind() {
        return fields.getOrDefault("job", "");
    }

    boolean makesAModel() {
        return kind().equals("init") || kind().equals("import");
    }

    public Job job() {
        return switch (kind()) {
            case "init" -> new InitJob(Optional.of(needed("template", this::given)));
            case "import" -> new ImportJob(needed("file", this::file), false);
            case "fit" -> FitOffer.job(this);
            case "weather" -> WeatherJob.of(needed("data", this::file), needed("month", this::whole), given("units"));
            case "run" -> new RunJob(request(), Placement.HERE);
            case "matrix" -> new MatrixJob(request(), List.of());
            case "compare" -> new CompareJob(request(), census(needed("census", this::file)));
            case "sweep" -> sweep();
            case "solve" -> new SolveJob(request(), range(0), needed("target", this::target), whole("steps"));
            case "choose" ->
                new ChooseJob(request(), goal(), number("budget"), target("target"), whole("plans"), Placement.HERE);
            case "worth" -> new WorthJob(request(), goal());
            case "patches" -> new PatchesJob(request(), whole("year"), flag("corridors"), List.of(), false);
            default -> throw new Refusal(403, "The workbench does not do that job.");
        };
    }

    /** A job's message in the words of its form. */
    String worded(String message) {
        return makesAModel() ? message : JobOffer.named(kind()).worded(message);
    }

    private ScenarioRequest request() {
        return ScenarioRequest.of(
                needed("file", this::file),
                new Overrides(
                        lines("scenario"),
                        Map.of(),
                        whole("replicates"),
                        whole("seed").map(Long::valueOf),
                        file("variants")));
    }

    /** One parameter is tried at even steps, for a curve. */
    private SweepJob sweep() {
        List<Range> ranges = IntStream.iterate(
                        0, row -> row == 0 || given("vary " + row).isPresent(), row -> row + 1)
                .mapToObj(this::range)
                .toList();
        boolean isCurve = ranges.size() == 1;
        return new SweepJob(
                request(),
                ranges,
                whole("samples").or(() -> Optional.of(POINTS_OF_A_CURVE).filter(any -> isCurve)),
                isCurve,
                !isCurve,
                number("keep"),
                file("census").map(this::census),
                Placement.HERE);
    }

    private CensusRequest census(Path table) {
        return new CensusRequest(table, number("scale"), given("column"));
    }

    private GoalRequest goal() {
        return new GoalRequest(given("goal"), flag("reverse"));
    }

    /** A chance is asked for in percent. A bare fraction might mean either, and is refused. */
    private Optional<Target> target(String name) {
        String column = needed("goal", this::given);
        boolean inPercent = Set.of("extinction_risk", "diversity_kept").contains(column)
                && !given(name).orElse("").endsWith("%");
        return number(name).map(value -> {
            if (inPercent && value > 0 && value < 1) {
                throw new Refusal(
                        400,
                        "Give the target with its sign, as " + Numbers.brief(100 * value) + "% or as "
                                + Numbers.brief(value) + "%.");
            }
            return new Target(column, inPercent ? ofPercent(value) : value);
        });
    }

    private Range range(int row) {
        return new Range(
                needed("vary " + row, this::given),
                needed("from " + row, this::number),
                needed("to " + row, this::number));
    }

    private String labelOf(String name) {
        return makesAModel() ? Names.quote(name) : JobOffer.named(kind()).labelOf(name);
    }

    <T> T needed(String name, Function<String, Optional<T>> reader) {
        return reader.apply(name).orElseThrow(() -> new Refusal(400, "Fill in " + labelOf(name) + " first."));
    }

    Optional<String> given(String name) {
        return Optional.ofNullable(fields.get(name)).map(String::strip).filter(text -> !text.isEmpty());
    }

    List<String> lines(String name) {
        return given(name).stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    boolean flag(String name) {
        return given(name).isPresent();
    }

    /** It may be a percentage. */
    Optional<Double> number(String name) {
        return given(name).map(text -> {
            double value = Numbers.parse(text.replaceFirst("\\s*%$", ""));
            if (!Double.isFinite(value)) {
                throw new Refusal(
                        400,
                        labelOf(name) + " is " + Names.quote(text)
                                + "; it must be a number, with a point for decimals and no commas.");
            }
            return text.endsWith("%") ? ofPercent(value) : value;
        });
    }

    private static double ofPercent(double value) {
        return BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
    }

    Optional<Integer> whole(String name) {
        return number(name).map(value -> {
            if (value.intValue() != value) {
                throw new Refusal(400, labelOf(name) + " must be a whole number.");
            }
            return value.intValue();
        });
    }

    Optional<Path> file(String name) {
        try {
            return given(name).map(Path::of);
        } catch (InvalidPathException e) {
            throw new Refusal(400, "That is not a file's name.");
        }
    }
}
