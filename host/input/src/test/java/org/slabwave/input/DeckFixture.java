package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.util.List;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.internal.scenario.FileContents;

/** Reads decks in which a bar stands for a line's end. */
abstract class DeckFixture extends Fixture {
    /** Line 1: ten segments of 1 m. */
    static final String WIRE = "GW 1 10 0 0 5 10 0 5 .001|";

    /** Lines 1 to 4. */
    static final String DIPOLE = WIRE + "GE 0|EX 0 1 5 0 1 0|FR 0 1 0 0 14 0|";

    FileContents deck(String cards) {
        return reader.read(write("d.nec", cards.replace('|', '\n')));
    }

    Scenario first(String cards) {
        return deck(cards).scenarios().get(0);
    }

    Antenna antenna(String cards) {
        return first(cards).source().antenna().orElseThrow();
    }

    List<String> remarks(String cards) {
        return deck(cards).warnings().stream().map(this::fromLine).toList();
    }

    String deckRefusal(String cards) {
        return fromLine(assertThrows(InputException.class, () -> deck(cards)).getMessage());
    }

    private String fromLine(String message) {
        return message.replace(folder + File.separator + "d.nec:", "");
    }
}
