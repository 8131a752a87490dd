package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.Map;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.environment.Carried;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.genetics.Individuals;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.Litters;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Initial;
import org.jackpine.scenario.population.Records;
import org.jackpine.scenario.population.Risk;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.population.Sexes;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.scenario.settings.Assessment;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Options;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.YamlNode;

/** The top level of a scenario file. It gathers the keys that the records of the model declare. */
public final class FileKeys {
    public static final Key<Formula> CAPACITY = Key.of(
                    "capacity",
                    ValueKinds.FORMULA,
                    "Capacity in each year",
                    "Changes each patch's capacity from year to year, as in `capacity * water_level`.")
            .told("In each year, a patch’s capacity becomes {}, in which `capacity` is the landscape’s figure.")
            .in("animals")
            .otherwise("the landscape's");
    public static final Key<Map<String, Double>> NEIGHBOURHOODS = Key.of(
                    "neighbourhoods",
                    new ValueKind<>("a length", Shape.Single.LENGTH, FileKeys::neighbourhood).byName(),
                    "Neighbourhoods",
                    "Functions that sum a formula over a patch and those whose centres lie within the length, as in `near(abundance)`.")
            .toldAsMap("These functions sum their argument over a patch and its neighbours:")
            .toldForEach("`{name}()` takes in the patches whose centres lie within {}.")
            .emptyByDefault();

    /** The keys of the model, all of which a plan may change. */
    public static final Section MODEL = new Section("A plan", "scenario-file.md#plans")
            .with(Caption.KEYS)
            .with(Caution.KEY)
            .with(Schedule.KEYS)
            .with(
                    Risk.STEP,
                    Parameters.KEY,
                    Draws.KEY,
                    LandscapeKeys.KEY,
                    CAPACITY,
                    Animals.KEY,
                    Stages.KEY,
                    Initial.KEY,
                    VitalRates.RATES)
            .with(Season.KEYS)
            .with(LifeTable.KEY, Litters.KEY, Season.KEY, Season.CENSUS, Sexes.KEY)
            .with(Individuals.KEYS)
            .with(Driver.KEY, Correlation.KEY, Catastrophe.KEY, Lookup.KEY, Carried.KEY, NEIGHBOURHOODS, Risk.KEY)
            .with(Records.KEYS)
            .with(Assessment.KEY, Options.KEY);

    public static final Key<String> FORMAT = Key.of(
                    "format",
                    new ValueKind<>(
                            "`" + ScenarioFile.FORMAT + "`",
                            new Shape.Constant(ScenarioFile.FORMAT),
                            ValueKinds.TEXT.parser()),
                    "Format",
                    "The version of the file's format. Later versions of Jackpine will go on reading it.")
            .otherwise("required, unless the file extends another");
    public static final Key<Path> EXTENDS = Key.of(
            "extends",
            ValueKinds.FILE,
            "Extends",
            "Another scenario file, which this one is laid over as a plan is laid over the model.");
    public static final Key<YamlNode> PLANS = Key.of(
                    "scenarios",
                    ValueKinds.written("for each name, a map of keys", Shape.named(new Shape.Keys(MODEL))),
                    "Plans",
                    "The plans to compare. Each is the model with some keys changed, and the first is the baseline.")
            .otherwise("one plan, named `base`");

    public static final Section FILE = new Section("The top of the file", "scenario-file.md")
            .with(FORMAT, EXTENDS)
            .with(MODEL)
            .with(PLANS);

    private FileKeys() {}

    private static double neighbourhood(YamlNode node, KeyReader top) {
        top.reader().declareFunction(node.key(), node.place());
        return top.reader().metres(node);
    }
}
