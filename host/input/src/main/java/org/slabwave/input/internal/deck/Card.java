package org.slabwave.input.internal.deck;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Warnings;

/** One line of a deck, with its fields worked out. They are counted from 1, and one that is left out is zero. */
record Card(CardType type, List<Field> fields, Place place, Warnings warnings) {
    private static final int LARGEST_INTEGER = 1_000_000_000;

    /** How a field was written. */
    enum Form {
        NUMBER,
        EXPRESSION,
        /** A wire gauge alone, such as #12. */
        GAUGE,
        /** A position along a wire, such as 50%. */
        PERCENT
    }

    record Field(double value, Form form) {
        static final Field BLANK = new Field(0, Form.NUMBER);
    }

    Field field(int position) {
        return position <= fields.size() ? fields.get(position - 1) : Field.BLANK;
    }

    double number(int position) {
        if (field(position).form() == Form.PERCENT) {
            throw refuse("field " + position + " cannot be a percentage");
        }
        return field(position).value();
    }

    double positive(int position, String what) {
        if (number(position) <= 0) {
            throw refuse(what + " (field " + position + ") must be above 0, not " + NumberText.of(number(position)));
        }
        return number(position);
    }

    /** This field and the next, as real and imaginary parts. */
    Complex complex(int position) {
        return new Complex(number(position), number(position + 1));
    }

    /** A whole number. The value of an expression is rounded, since decks work out their numbers of segments. */
    int integer(int position) {
        double value = number(position);
        if (Math.abs(value) > LARGEST_INTEGER) {
            throw refuse("field " + position + " is too large: " + NumberText.of(value));
        }
        if (value != Math.rint(value) && field(position).form() != Form.EXPRESSION) {
            throw refuse("field " + position + " must be a whole number, not " + NumberText.exact(value));
        }
        return (int) Math.round(value);
    }

    int atLeast(int least, int position, String what) {
        if (integer(position) < least) {
            throw refuse(what + " (field " + position + ") must be at least " + least + ", not " + integer(position));
        }
        return integer(position);
    }

    InputException refuse(String complaint) {
        return place.refuse(complaint);
    }

    /** Makes a remark, unless an earlier card drew the same one. */
    void warn(String remark) {
        warnings.addOnce(place, remark);
    }

    /** Runs one of the API's own checks, and reports its objection here. */
    <T> T check(Supplier<T> construction) {
        try {
            return construction.get();
        } catch (IllegalArgumentException e) {
            throw refuse(String.valueOf(e.getMessage()));
        }
    }
}
