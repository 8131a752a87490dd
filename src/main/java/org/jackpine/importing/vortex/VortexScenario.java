package org.jackpine.importing.vortex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;

/** One scenario of a project, with what all the parts of its import share. */
final class VortexScenario {
    final Section root;
    final Section settings;
    final Section system;
    final Species species;
    final List<Section> populations;
    final List<String> ids;
    final Vocabulary words;
    /** The guesses made, each at its place. */
    final Map<String, Place> remarks = new LinkedHashMap<>();

    final Map<String, Object> drivers = new LinkedHashMap<>();

    private final Section options;

    VortexScenario(Section project, Section root) {
        this.root = root;
        this.settings = root.get("Settings");
        this.options = project.get("GeneralProjectInformation").get("SpecialOptions");
        this.system = root.get("ReproductiveSystem");
        this.species = Species.read(system);
        int count = settings.get("nPops").whole(1, Limits.PAIRED_PATCHES);
        this.populations =
                root.get("PopulationRates").all("Population").limit(count).toList();
        if (populations.size() < count) {
            throw settings.get("nPops")
                    .place()
                    .error("nPops is " + count + ", and the scenario has rates for " + populations.size());
        }
        List<String> labels = populations.stream()
                .map(population -> population.get("Label").label())
                .toList();
        boolean usable = labels.stream().map(Names::key).distinct().count() == count
                && labels.stream().allMatch(label -> label.matches("\\p{L}[^>]*") && !Column.isMissing(label));
        this.ids = usable
                ? labels
                : IntStream.rangeClosed(1, count)
                        .mapToObj(number -> "Population " + number)
                        .toList();
        this.words = new Vocabulary(project, root, species, populations);
    }

    /** Version 10.00 keeps these for the whole project. */
    boolean option(String flag) {
        return settings.is(flag)
                || options.is(flag)
                || options.is(Character.toLowerCase(flag.charAt(0)) + flag.substring(1));
    }

    boolean countsOnly() {
        return settings.is("PopBase");
    }

    void remark(Section at, String remark) {
        remarks.putIfAbsent(remark, at.place());
    }

    /** A value that must be one number here. */
    double number(Section source) {
        Piece piece = words.read(source, 0);
        double value = words.atBase(piece);
        if (Double.isNaN(value)) {
            throw source.needs(source.name() + " as a formula that changes during a run");
        }
        if (!piece.isNumber()) {
            remark(source, source.name() + " is fixed at its base value, and will not follow the parameters");
        }
        return value;
    }

    /** Keys and values in turn, in order. */
    static Map<String, Object> map(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put(pairs[i].toString(), pairs[i + 1] instanceof Piece piece ? piece.text() : pairs[i + 1]);
        }
        return map;
    }
}
