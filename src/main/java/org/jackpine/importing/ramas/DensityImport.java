package org.jackpine.importing.ramas;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/** Carries over density dependence: one rule for each type that the populations use. */
record DensityImport(ScenarioDraft draft) {
    private static final Map<String, String> TYPES = Map.of(
            "EX",
            "none",
            "EA",
            "none",
            "CE",
            "ceiling",
            "CA",
            "ceiling",
            "LO",
            "ricker",
            "LA",
            "ricker",
            "BH",
            "beverton-holt",
            "BA",
            "beverton-holt");

    void write() {
        Header header = draft.header();
        List<PopulationLine> populations = draft.model().populations();
        boolean own = header.choice(Header.DENSITY_BY_POPULATION, "density dependence by population", "Yes", "No") == 0;
        List<String> codes = populations.stream()
                .map(population -> (own
                                ? population.text(PopulationLine.DENSITY_TYPE)
                                : header.text(Header.DENSITY_TYPE))
                        .toUpperCase(Locale.ROOT))
                .toList();
        List<String> distinct = codes.stream().distinct().toList();
        for (String code : distinct) {
            Place place = own
                    ? populations.get(codes.indexOf(code)).place()
                    : header.file().at(Header.DENSITY_TYPE);
            if (!TYPES.containsKey(code)) {
                throw code.equals("UD")
                        ? place.error(
                                "user-defined density dependence (UD) runs the user's DLL "
                                        + Names.quote(header.text(Header.DENSITY_LIBRARY)
                                                .replaceFirst(".*[/\\\\]", ""))
                                        + ", whose code cannot be carried over; choose a built-in type in RAMAS, import that, and write the DLL's rule as formulas")
                        : Header.refuse(place, "the density dependence " + Names.quote(code));
            }
        }
        for (String code : distinct) {
            boolean allee = code.endsWith("A");
            boolean curve = code.matches("[LB].");
            draft.write("density", "  - type: " + TYPES.get(code));
            if (distinct.size() > 1) {
                draft.write(
                        "density",
                        "    where: "
                                + draft.byPatch(
                                        "is_" + code.toLowerCase(Locale.ROOT),
                                        patch -> codes.get(patch).equals(code) ? 1 : 0));
            }
            if (curve) {
                draft.write("density", "    rmax: " + draft.field("rmax", PopulationLine.RMAX));
            }
            if (allee) {
                draft.write("density", "    allee: " + draft.field("allee", PopulationLine.ALLEE));
                draft.warn(
                        "density",
                        header.file(),
                        "RAMAS's Allee effect is taken to multiply the affected rates by N / (A + N); no stored result has confirmed this");
            }
            if (curve || allee) {
                draft.write(
                        "density",
                        "    affects: "
                                + List.of("all", "survival", "fecundity")
                                        .get(header.choice(
                                                Header.DENSITY_AFFECTS,
                                                "density dependence on",
                                                "all vital rates",
                                                "survival rates",
                                                "fecundities")));
            }
            if (!code.equals("EX")
                    && header.choice(Header.DENSITY_BASIS, "density dependence based on", "AllStages", "SelectedStages")
                            == 1) {
                draft.write(
                        "density",
                        "    stages: "
                                + draft.stageList(stage ->
                                        draft.model().stages().get(stage).crowds()));
            } else if (draft.model().stages().stream().anyMatch(Metapop.Stage::excluded)) {
                draft.write("density", "    stages: " + draft.stageList(stage -> true));
            }
        }
    }
}
