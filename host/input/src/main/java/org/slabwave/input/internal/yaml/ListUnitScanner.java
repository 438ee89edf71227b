package org.slabwave.input.internal.yaml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * Takes the unit in {@code [5, 10, 20] MHz} out of the tokens. YAML allows nothing there, so no valid file changes its
 * meaning.
 */
final class ListUnitScanner implements Scanner {
    private final Scanner tokens;
    private final Place file;
    private final Map<Integer, String> unitsByBracket = new HashMap<>();

    ListUnitScanner(Scanner tokens, Place file) {
        this.tokens = tokens;
        this.file = file;
    }

    /** The unit after the closing bracket at this index in the text; empty if there is none. */
    Optional<String> unitAfter(int bracketIndex) {
        return Optional.ofNullable(unitsByBracket.remove(bracketIndex));
    }

    @Override
    public Token next() {
        Token token = tokens.next();
        boolean endsList = token.getTokenId() == Token.ID.FlowSequenceEnd;
        if ((endsList || token.getTokenId() == Token.ID.FlowMappingEnd) && isWordAfter(start(token))) {
            String word = ((ScalarToken) tokens.next()).getValue();
            Place place = file.atLine(start(token).getLine() + 1);
            if (tokens.checkToken(Token.ID.Value)) {
                throw place.refuse("a comma or a new line is missing before " + Quoting.quote(word + ":"));
            }
            if (!endsList) {
                throw place.refuse(
                        Quoting.quote(word) + " cannot follow a closing brace; give each number its own unit,"
                                + " as in {from: 1 km, to: 5 km, points: 5}");
            }
            unitsByBracket.put(start(token).getIndex(), word);
        }
        return token;
    }

    private boolean isWordAfter(Mark bracket) {
        return tokens.checkToken(Token.ID.Scalar)
                && tokens.peekToken() instanceof ScalarToken word
                && word.isPlain()
                && start(word).getLine() == bracket.getLine()
                && Numeral.scan(word.getValue()) == null;
    }

    private static Mark start(Token token) {
        return token.getStartMark().orElseThrow();
    }

    @Override
    public boolean hasNext() {
        return tokens.hasNext();
    }

    @Override
    public boolean checkToken(Token.ID choice) {
        return tokens.checkToken(choice);
    }

    @Override
    public boolean checkToken(Token.ID... choices) {
        return tokens.checkToken(choices);
    }

    @Override
    public Token peekToken() {
        return tokens.peekToken();
    }

    @Override
    public void resetDocumentIndex() {
        tokens.resetDocumentIndex();
    }
}
