package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a deck holds, it gives a result or a located message. */
class AnyDeckTest extends DeckFixture {
    private static final List<String> DECKS = List.of(
            "SY h=5, a=sin(30)*2ft|GW 1 9 0 0 h a 0 h #12|GA 2 4 1 0 90 1mm|GH 3 8 .5 1 .2 .2 .1 .1 .001|"
                    + "GW 4 3 1 1 1 2 2 2 0|GC 0 0 1.2 .001 .002|GM 10 1 0 0 90 0 0 9 2|GR 100 2|GX 1000 110|"
                    + "GS 0 0 2|GE 1|GN 0 4 0 0 13 .005 5 .001|EX 0 1 50% 0 1 0|FR 1 3 0 0 7 2|RP 0|EN",
            DIPOLE + "LD 0 1 2 3 1 1e-6 1e-9|LD 3 1 0 0 9 1 1|LD 5 0 0 0 5e7|LD 6 1 7 7 90 1uH 9pF|"
                    + "LD 7 1 1 4 2 .002|IS 0 1 5 6 2 0 .003|TL 1 1 1 9 -50 0 0 0 1 0|NT 1 2 1 8 1 0 1 0 1 0|XQ|"
                    + "EX 5 1 3 0 1|EX 6 1 4 0 1|GN 1|GD 0 0 0 0 9 -2 0 0|RP 3|Z0 75|NX|" + DIPOLE);

    private static final List<String> WORDS = List.of(
            "0 -1 1 2 3 7 .5 -0 1e308 -1e308 1e-308 1e-170 1e170 999999999 2147483648 50% 1e9% #0 h x ( ^ , ' NaN GW GC GE EX LD NX EN SY ∞"
                    .split(" "));

    @Test
    void mutatedDecks() {
        Random random = new Random(14);
        int read = 0;
        int trials = 4000;
        for (int trial = 0; trial < trials; trial++) {
            String cards = DECKS.get(trial % DECKS.size());
            for (int n = random.nextInt(3); n >= 0; n--) {
                cards = mutated(cards, random);
            }
            try {
                assertFalse(deck(cards).scenarios().isEmpty());
                read++;
            } catch (InputException refusal) {
                assertTrue(refusal.line() > 0 && refusal.file().endsWith("d.nec"), refusal.getMessage());
            } catch (RuntimeException fault) {
                throw new AssertionError(cards, fault);
            }
        }
        assertTrue(read > trials / 10 && read < trials, read + " were read");
    }

    private static String mutated(String cards, Random random) {
        List<String> lines = new ArrayList<>(List.of(cards.split("\\|")));
        int line = random.nextInt(lines.size());
        String card = lines.get(line);
        int at = random.nextInt(card.length() + 1);
        switch (random.nextInt(8)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(random.nextInt(lines.size()), card);
            case 2 -> lines.set(line, card.substring(0, at));
            case 3 -> lines.set(line, card.substring(0, at) + (char) random.nextInt(' ', 127) + card.substring(at));
            default -> {
                String[] words = card.split(" ", -1);
                words[random.nextInt(words.length)] = WORDS.get(random.nextInt(WORDS.size()));
                lines.set(line, String.join(" ", words));
            }
        }
        return String.join("|", lines);
    }

    static List<String> excesses() {
        String large = "GW 1 90000 0 0 0 0 0 9 .001|GE|EX 0 1 1 0 1|";
        return List.of(
                "GW 1 999999999 0 0 0 0 0 1 .001",
                "GH 1 99999 1 9 1 1 1 1 .001",
                WIRE + "GM 0 999999999 0 0 1",
                WIRE + "GR 0 999999999",
                WIRE + "GX 0 111|".repeat(20),
                WIRE + "GR 0 9000|" + "GM 0 0 1 2 3|".repeat(500),
                large + "LD 4 0 0 0 1|".repeat(500),
                large + "LD 2 0 0 0 1|".repeat(500),
                large + "FR 0 1 0 0 1|XQ|".repeat(500),
                DIPOLE + "LD 2 1 1 1 1|".repeat(2000),
                "SY a=1|".repeat(30_000),
                DIPOLE + "FR 0 999999999 0 0 1 1",
                DIPOLE + "GN 0 999999999 0 0 13 .005 9 .001",
                DIPOLE + "FR 0 1 0 0 1|XQ|".repeat(2000),
                "SY a=" + "(".repeat(400) + "1",
                "SY a=" + "1+".repeat(9000) + "1",
                IntStream.range(0, 10_001).mapToObj(n -> "SY a" + n + "=1").collect(Collectors.joining("|")),
                "CM padding|".repeat(200_000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("excesses")
    void aDeckThatWouldGrowTooLargeIsRefused(String cards) {
        String message = deckRefusal(cards);
        assertTrue(message.contains("over the limit of"), message);
    }
}
