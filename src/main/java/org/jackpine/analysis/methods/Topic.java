package org.jackpine.analysis.methods;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jackpine.scenario.prose.KeySentence;

/** The headings under which the keys at the top of a file are told, each with its keys in order. */
enum Topic {
    OUTLINE("Outline", "name title description note start years step replicates runs animals"),
    LANDSCAPE("Landscape", "landscape capacity neighbourhoods"),
    LIFE_CYCLE(
            "Life cycle",
            "stages life_table matrices totals lookups rates fecundity breeding litters survival seasons census sexes greatest_age genetics"),
    START("Starting population", "initial"),
    CHANCE("Sources of chance", "drivers correlations variation catastrophes draws"),
    DENSITY("Density dependence", "density"),
    DISPERSAL("Dispersal", "dispersal"),
    MANAGEMENT("Management", "variables management options"),
    MEASURES("Extinction and other measures", "risk groups assessment record"),
    /** It takes any key that no other topic lists. */
    OTHER("Other settings", ""),
    SOFTWARE("Software and seed", "seed accept");

    private final String heading;
    private final String keys;

    Topic(String heading, String keys) {
        this.heading = heading;
        this.keys = keys;
    }

    String heading() {
        return heading;
    }

    static Topic of(String key) {
        return Arrays.stream(values())
                .filter(topic -> topic.place(key) >= 0)
                .findFirst()
                .orElse(OTHER);
    }

    List<KeySentence> among(List<KeySentence> sentences) {
        return sentences.stream()
                .filter(sentence -> of(sentence.path().get(0)) == this)
                .sorted(Comparator.comparingInt(
                        sentence -> place(sentence.path().get(0))))
                .toList();
    }

    private int place(String key) {
        return List.of(keys.split(" ", -1)).indexOf(key);
    }
}
