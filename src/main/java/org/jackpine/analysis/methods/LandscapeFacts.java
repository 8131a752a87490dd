package org.jackpine.analysis.methods;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.TextBlock;
import org.jackpine.landscape.Landscape;
import org.jackpine.landscape.Patches;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.Layer;
import org.jackpine.simulation.model.Model;

/** The patches that a landscape's keys come to, and the rules that no key states. */
final class LandscapeFacts {
    private static final int MOST_LISTED = 60;

    private LandscapeFacts() {}

    static List<TextBlock> of(Model model) {
        LandscapeDefinition definition = model.scenario().landscape();
        Patches first = model.landscape().at(0);
        boolean isMapped = definition instanceof LandscapeDefinition.Mapped;
        String text = (definition instanceof LandscapeDefinition.Mapped mapped
                        ? ofCells(mapped, first.geography())
                        : "")
                + (definition instanceof LandscapeDefinition.Single ? "There is a single patch." : totals(model))
                + (first.geography().inDegrees() ? " Distances are measured over the Earth’s surface." : "")
                + (model.scenario().isContinuous() ? "" : " A patch’s capacity is rounded to the nearest whole animal.")
                + " The capacity limits the animals only through density dependence, or through a formula that uses it.";
        TextBlock paragraph = TextBlock.of(TextBlock.Kind.PARAGRAPH, text);
        return !isMapped || first.count() < 2 || first.count() > MOST_LISTED
                ? List.of(paragraph)
                : List.of(
                        paragraph,
                        TextBlock.table(
                                "The patches at the first census",
                                Stream.concat(
                                                Stream.of(List.of("Patch", "Capacity")),
                                                IntStream.range(0, first.count())
                                                        .mapToObj(patch -> List.of(
                                                                first.ids().get(patch),
                                                                Numbers.brief(first.capacity()[patch], 5))))
                                        .toList()));
    }

    /** The patches and their capacity at the first census, and at the last if they change. */
    static String totals(Model model) {
        Function<Patches, String> told =
                patches -> (patches.count() == 1 ? "is " : "are ") + Names.count(patches.count(), "patch")
                        + ", with a total capacity of " + Numbers.brief(patches.totalCapacity(), 5) + ".";
        Landscape landscape = model.landscape();
        String first = told.apply(landscape.at(0));
        String last = told.apply(landscape.at(model.scenario().schedule().years()));
        return "At the first census there " + first
                + (landscape.byStep().size() == 1
                        ? ""
                        : " They are worked out afresh for each year, and "
                                + (first.equals(last)
                                        ? "come to the same at the last census."
                                        : "at the last census there " + last));
    }

    private static String ofCells(LandscapeDefinition.Mapped mapped, Geography geography) {
        DoubleFunction<String> side =
                units -> Numbers.brief(geography.inDegrees() ? units : units * geography.metresPerUnit());
        return geography
                        .cells()
                        .map(CellMap::grid)
                        .map(grid -> "The grid has " + grid.columns() + " by " + grid.rows() + " cells, each "
                                + side.apply(grid.dx()) + " by " + side.apply(grid.dy())
                                + (geography.inDegrees() ? " degrees. " : " m. "))
                        .orElse("")
                + "The landscape’s capacity is for one habitat cell, and a patch has the sum over its cells. "
                + (mapped.layers().stream().allMatch(Layer::mayBeGrid)
                        ? ""
                        : "A vector layer is 1 in the cells that its features cover, and otherwise 0, unless more is said. ")
                + "In a formula for a patch, a layer or a formula of cells stands for its mean over the patch. ";
    }
}
