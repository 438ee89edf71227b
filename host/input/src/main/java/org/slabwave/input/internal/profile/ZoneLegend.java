package org.slabwave.input.internal.profile;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Names;

/** Reads what the title of a zone column says of its numbers, as in {@code zone: 1=Coastal Land/2=Inland/3=Sea}. */
final class ZoneLegend {
    private static final Pattern ENTRY_PART = Pattern.compile("\\b([1-4]|sea|coastal|inland)\\b");
    private static final Pattern NAMES_P1812 = Pattern.compile("1812|2001|1546|sg-?3|radio-?met-?code");

    private ZoneLegend() {}

    static Optional<RadioZones.Numbering> numbering(String title) {
        String folded = Names.fold(title);
        String sea = numberOfSea(
                ENTRY_PART.matcher(folded).results().map(part -> part.group()).toList());
        if (sea.equals("3") || (!sea.equals("1") && folded.contains("452"))) {
            return Optional.of(RadioZones.Numbering.P452);
        }
        return sea.equals("1") || NAMES_P1812.matcher(folded).find()
                ? Optional.of(RadioZones.Numbering.P1812)
                : Optional.empty();
    }

    // A legend puts either every number before its word, or every word before its number.
    private static String numberOfSea(List<String> parts) {
        int word = parts.indexOf("sea");
        if (word < 0) {
            return "";
        }
        int number = Characters.isDigit(parts.get(0).charAt(0)) ? word - 1 : word + 1;
        return number < parts.size() ? parts.get(number) : "";
    }
}
