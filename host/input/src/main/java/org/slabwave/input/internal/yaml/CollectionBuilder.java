package org.slabwave.input.internal.yaml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.text.Characters;

/** Collects a list or mapping, and notices where YAML has taken a number's comma for a separator, as in [2,5 m]. */
final class CollectionBuilder {
    private final boolean inBrackets;
    private final List<YamlNode> nodes = new ArrayList<>();

    /** The nodes that start with a digit, straight after a whole number and its comma. */
    private final BitSet tails = new BitSet();

    private boolean anySpacedComma;
    private boolean afterWholeNumber;
    private int previousEnd;

    CollectionBuilder(boolean inBrackets) {
        this.inBrackets = inBrackets;
    }

    void add(YamlNode node, boolean plain, int startIndex, int endIndex) {
        if (inBrackets) {
            boolean tight = startIndex == previousEnd + 1;
            anySpacedComma |= !nodes.isEmpty()
                    && !tight
                    && node.line() == nodes.get(nodes.size() - 1).line();
            if (tight
                    && afterWholeNumber
                    && plain
                    && !node.isBlank()
                    && Characters.isDigit(node.text().charAt(0))) {
                tails.set(nodes.size());
            }
            afterWholeNumber = plain && isWholeNumber(node.text());
            previousEnd = endIndex;
        }
        nodes.add(node);
    }

    /** In {height: 2,5 m} the key "5 m" with no value can only be the rest of the number, so it is put back. */
    YamlNode mapping(int line) {
        List<YamlNode> joined = new ArrayList<>(nodes.size());
        for (int key = 0; key < nodes.size(); key += 2) {
            if (tails.get(key) && nodes.get(key + 1).isBlank()) {
                YamlNode head = joined.remove(joined.size() - 1);
                joined.add(YamlNode.scalar(
                        head.line(), head.text() + "," + nodes.get(key).text()));
            } else {
                joined.addAll(nodes.subList(key, key + 2));
            }
        }
        return YamlNode.mapping(line, joined);
    }

    /** [1,2,3] is three numbers, as in JSON. A unit, a leading zero or spaces after other commas put that in doubt. */
    YamlNode list(int line) {
        for (int n = tails.nextSetBit(0); n >= 0; n = tails.nextSetBit(n + 1)) {
            String tail = nodes.get(n).text();
            Numeral numeral = Numeral.scan(tail);
            boolean hasUnit = numeral != null && !numeral.rest().isEmpty();
            boolean padded = tail.length() > 1 && tail.charAt(0) == '0' && Characters.isDigit(tail.charAt(1));
            if (hasUnit || padded || (anySpacedComma && isWholeNumber(tail))) {
                return YamlNode.list(line, nodes, nodes.get(n - 1).text() + "," + tail);
            }
        }
        return YamlNode.list(line, nodes, "");
    }

    private static boolean isWholeNumber(String text) {
        int start = !text.isEmpty() && (Characters.isDash(text.charAt(0)) || text.charAt(0) == '+') ? 1 : 0;
        for (int n = start; n < text.length(); n++) {
            if (!Characters.isDigit(text.charAt(n))) {
                return false;
            }
        }
        return text.length() > start;
    }
}
