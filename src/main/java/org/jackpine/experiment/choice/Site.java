package org.jackpine.experiment.choice;

import java.util.List;
import org.jackpine.analysis.PatchLayout;

/** Where an option or a patch lies, for a map: its rings as x, y pairs, or else one point. */
public record Site(String name, List<double[]> rings) {
    static Site of(String name, PatchLayout layout, int patch) {
        return new Site(
                name,
                !layout.outlines().isEmpty() && !layout.outlines().get(patch).isEmpty()
                        ? layout.outlines().get(patch)
                        : Double.isNaN(layout.x()[patch])
                                ? List.of()
                                : List.of(new double[] {layout.x()[patch], layout.y()[patch]}));
    }
}
