package org.jackpine.job.process;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EventTest {
    @Property(seed = "1", tries = 300)
    void anyTextStaysOnOneLineAndComesBackWhole(@ForAll String text) {
        Event event = Event.warning(text);
        assertThat(event.json().lines()).hasSize(1);
        assertThat(Event.parse(event.json())).isEqualTo(event);
    }

    @Property(seed = "1", tries = 300)
    void aLineThatIsCutShortOrIsNoEventIsTakenAsText(@ForAll String text, @ForAll int cut) {
        String line = Event.warning(text).json();
        assertThat(Event.parse(line.substring(0, Math.floorMod(cut, line.length())))
                        .event())
                .isEqualTo(Event.Type.TEXT);
        assertThat(Event.parse("OpenJDK " + text).text()).isEqualTo("OpenJDK " + text);
    }
}
