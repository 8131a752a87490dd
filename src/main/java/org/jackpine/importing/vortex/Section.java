package org.jackpine.importing.vortex;

import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.XmlElement;

/** An element of a project. One that is absent reads as empty, since Vortex leaves out what a scenario does not use. */
record Section(Optional<XmlElement> element, String name, int line, Place file, boolean decimalCommas) {
    Section get(String child) {
        return all(child).findFirst().orElse(new Section(Optional.empty(), child, line, file, decimalCommas));
    }

    Stream<Section> all(String child) {
        return element.stream()
                .flatMap(parent -> parent.children(child))
                .map(found -> new Section(Optional.of(found), child, found.line(), file, decimalCommas));
    }

    /** The child whose attribute has this number. */
    Section get(String child, String attribute, int number) {
        return all(child)
                .filter(found -> found.attribute(attribute).equals(Integer.toString(number)))
                .findFirst()
                .orElse(new Section(Optional.empty(), child + " " + number, line, file, decimalCommas));
    }

    String attribute(String key) {
        return element.map(found -> found.attribute(key).strip()).orElse("");
    }

    String text() {
        return element.map(XmlElement::text).orElse("");
    }

    String label() {
        return text().replaceAll("[\\p{Cc}\\h]+", " ").strip();
    }

    String formula() {
        return (decimalCommas ? text().replace(',', '.') : text())
                .replaceFirst("^=", "")
                .strip();
    }

    boolean is(String flag) {
        return get(flag).text().equalsIgnoreCase("true");
    }

    Place place() {
        return file.at(line);
    }

    int whole(int least, int most) {
        double value = Numbers.parse(formula());
        if (!(value >= least && value <= most && value == Math.rint(value))) {
            throw place().error(name + (text().isEmpty() ? " is missing" : " is " + Names.quote(text()))
                    + "; it must be a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    LeftOut needs(String what) {
        return new LeftOut(line, what);
    }

    /** Leaves the scenario out if a flag is set. */
    void refuse(String flag, String what) {
        if (is(flag)) {
            throw get(flag).needs(what);
        }
    }
}
