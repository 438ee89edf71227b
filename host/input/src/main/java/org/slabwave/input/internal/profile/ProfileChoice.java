package org.slabwave.input.internal.profile;

import org.slabwave.api.NumberText;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Warnings;

/**
 * Which of a file's profiles is wanted.
 *
 * @param number counted from 1; 0 if the scenario does not say
 * @param place where the scenario says so, or names the file
 */
public record ProfileChoice(int number, Place place) {
    /** How many profiles come before the one to read. */
    int index() {
        return Math.max(number - 1, 0);
    }

    void check(int count, Warnings warnings) {
        if (number > count) {
            throw place.refuse("the file holds " + NumberText.count(count, "profile") + "; count them from 1");
        }
        if (number == 0 && count > 1) {
            warnings.add(
                    place,
                    "the file holds " + NumberText.count(count, "profile")
                            + ", and the first is used; choose one with terrain: {file: ..., profile: 2}");
        }
    }
}
