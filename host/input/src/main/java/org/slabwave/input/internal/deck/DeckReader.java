package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.text.Warnings;

/** Reads a NEC deck into the runs that it asks for. */
public final class DeckReader {
    /** No line of a scenario starts as a wire's card does. */
    private static final Pattern WIRE_CARD = Pattern.compile("(?im)^[ \\t]*+G[WAH][ \\t,]*+\\d++[ \\t,]");

    private final DeckLimits limits = new DeckLimits();
    private final List<DeckRun> runs = new ArrayList<>();
    private final Map<CardType, Card> notNeeded = new LinkedHashMap<>();
    private Geometry geometry = new Geometry(limits);
    private Controls controls = new Controls(limits);
    private @Nullable Card geometryEnd;

    private DeckReader() {}

    /** Whether a file is a deck, by its name or its text. */
    public static boolean isDeck(TextFile text) {
        return text.place().file().matches("(?is).*\\.nec")
                || WIRE_CARD.matcher(text.opening()).find();
    }

    /** The runs, of which there is at least one. */
    public static List<DeckRun> read(TextFile text, Warnings warnings) {
        text.requireAtMost(DeckLimits.FILE_MB);
        DeckReader deck = new DeckReader();
        CardReader cards = new CardReader(warnings);
        Iterator<String> lines = text.content().lines().iterator();
        Place place = text.place().atLine(1);
        Card last = null;
        int number = 0;
        while (lines.hasNext() && (last == null || last.type() != CardType.EN)) {
            Optional<Card> card = cards.read(lines.next(), place.atLine(++number));
            card.ifPresent(deck::take);
            last = card.orElse(last);
        }
        if (last == null) {
            throw place.refuse("holds no NEC card");
        }
        deck.finishStructure(last);
        deck.sayWhatIsNotNeeded();
        for (number++; lines.hasNext(); number++) {
            if (CardReader.looksLikeCard(lines.next())) {
                warnings.addOnce(place.atLine(number), "what follows the EN card is not read, as in NEC");
            }
        }
        return List.copyOf(deck.runs);
    }

    private void take(Card card) {
        if (card.type().role == CardType.Role.NOT_NEEDED) {
            notNeeded.putIfAbsent(card.type(), card);
        }
        if (card.type().role == CardType.Role.GEOMETRY) {
            takeGeometry(card);
        } else if (card.type() == CardType.NX) {
            finishStructure(card);
        } else if (card.type() == CardType.Z0) {
            card.warn("xnec2c's reference impedance, " + NumberText.of(card.number(1))
                    + " Ω, is not taken from a deck; the option --line sets it");
        } else {
            controls.take(card);
        }
    }

    private void takeGeometry(Card card) {
        if (geometryEnd != null) {
            throw card.refuse("the geometry ended with the GE card on line "
                    + geometryEnd.place().line());
        }
        if (card.type() == CardType.GE) {
            geometryEnd = card;
        } else {
            geometry.take(card);
        }
    }

    private void finishStructure(Card end) {
        Segments segments = geometry.finish(geometryEnd == null ? end : geometryEnd);
        List<Controls.Execution> executions = controls.finish(end);
        InputLimits.require(runs.size() + executions.size(), DeckLimits.RUNS, "runs in a deck", end.place());
        for (Controls.Execution execution : executions) {
            runs.add(new DeckRun(segments, execution, Optional.ofNullable(geometryEnd), limits));
        }
        geometry = new Geometry(limits);
        controls = new Controls(limits);
        geometryEnd = null;
    }

    private void sayWhatIsNotNeeded() {
        String names = notNeeded.keySet().stream().map(CardType::name).collect(Collectors.joining(", "));
        notNeeded.values().stream()
                .findFirst()
                .ifPresent(first -> first.warn(
                        "cards that choose NEC's printed output or its kernel are not needed here: " + names));
    }
}
