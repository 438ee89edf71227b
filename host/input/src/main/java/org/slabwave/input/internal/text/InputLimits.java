package org.slabwave.input.internal.text;

import org.slabwave.api.NumberText;
import org.slabwave.input.InputException;

/** The most that is read. Input at any limit fits a 256 MB heap. docs/input-files.md lists them for users. */
public final class InputLimits {
    public static final int SCENARIO_FILE_MB = 16;
    public static final int TABLE_FILE_MB = 100;
    public static final int ITM_FILE_MB = 4;
    static final int CHARACTERS_IN_ONE_ITEM = 1_000_000;
    public static final int NESTING = 32;
    public static final int ALIASES = 100_000;
    public static final int VALUES = 500_000;
    public static final int SCENARIOS = 20_000;
    static final int NAME_LENGTH = 200;
    public static final int UNIT_LENGTH = 30;
    public static final int LAYERS = 200;
    static final int SECTIONS = 20_000;
    public static final int RANGES = 1_000_000_000;
    public static final int AXIS_POINTS = 10_000_000;
    public static final long RESULT_ROWS = 10_000_000_000L;
    public static final int LISTED_RECEIVERS = 2_000_000;
    public static final int PROFILE_POINTS = 200_000;
    public static final int MEASURED_ROWS = 100_000;
    public static final int ROWS_BEFORE_DATA = 200;
    public static final int COLUMNS = 500;
    public static final int NAMES_IN_A_COLUMN = 1000;
    public static final int EMPTY_ROWS = 2_000_000;
    static final int WARNINGS = 100;

    /** Over all the tables that one scenario file names, each counted once. */
    public static final int TABLE_CELLS = 6_000_000;

    /** Over all the scenarios of one file. */
    public static final int ALL_PROFILE_POINTS = 1_000_000;

    /** Over all the paths of one scenario file, a section counting once for each of its media. */
    public static final int SECTION_MEDIA = 100_000;

    /** Over all the antennas of one scenario file. */
    public static final int ALL_WIRES = 200_000;

    public static final int ANTENNA_GAPS = 1000;

    private InputLimits() {}

    public static void require(double count, long limit, String what, Place place) {
        if (count > limit) {
            throw exceeded(limit, what, place);
        }
    }

    public static void requireShortName(String name, Place place) {
        require(name.length(), NAME_LENGTH, "characters in a name", place);
    }

    public static void requireFewSections(int count, Place place) {
        require(count, SECTIONS, "sections in a path", place);
    }

    public static InputException exceeded(long limit, String what, Place place) {
        return place.refuse("over the limit of " + NumberText.count(limit) + " " + what);
    }
}
