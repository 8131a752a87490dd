package org.jackpine.scenario.keys;

/**
 * A state of the rest of a model in which a key can have no effect, whatever its value. A limit that no patch or animal happens
 * to reach is not such a state.
 */
public enum IdleWhen {
    ONE_PATCH("the landscape has only one patch"),
    TWO_PATCHES("there are only two patches"),
    ONE_TARGET("the rate applies in total and there are only two patches"),
    NO_DISTANCES("nothing in the dispersal goes by distance"),
    NO_DISPERSAL("no animal disperses"),
    NOTHING_BETWEEN("no dispersal and no other action lies between the two timings"),

    NO_BIRTHS("nothing is born"),
    NO_LATER_BIRTHS("nothing is born between the strike and the next census"),
    STRIKE_FORGOTTEN(
            "the strike is over by the first census, and neither a recovery nor a formula uses the years since"),
    HARMLESS("the catastrophe multiplies nothing and no formula uses its name"),
    ZERO_ENTRY("it is given for an entry of the matrix that is always 0"),
    MATES_FOR_ALL(
            "the animals are not individuals, and fixed shares of the same stages leave no breeder without a mate"),
    NO_INBREEDING_HARM("there are no lethal equivalents"),
    NO_MIXED_STAGE("each stage holds only one sex"),
    PEDIGREE_NEEDED("the inbreeding needs a pedigree anyway"),
    NOTHING_DRAWN("none of the driver's values is drawn by chance"),
    WHOLE_SERIES("the series has a value for every year"),
    ONE_MATRIX("there is only one table"),
    NO_CURVE_OR_CEILING("the rule's type is none"),
    EMPTY_RULE("the rule's type is none and it has no Allee effect"),
    FIXED_MAPS("the maps are the same in every year"),
    FIXED_HABITAT("neither the maps nor their formulas change with the year"),
    ALIGNED_ANYWAY("there is only one grid, or a cell size sets the grid"),
    NOT_RESAMPLED("the layer stays on its own grid"),
    ONE_STEP("a band picks a single time step"),
    LOW_THRESHOLD("the threshold is 50 animals or fewer and no formula defines extinction"),
    NO_RED_LIST("the step is not a year");

    private final String words;

    IdleWhen(String words) {
        this.words = words;
    }

    /** A clause that can follow "when" or "since". */
    public String words() {
        return words;
    }
}
