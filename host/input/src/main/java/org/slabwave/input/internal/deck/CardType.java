package org.slabwave.input.internal.deck;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slabwave.input.internal.text.Place;

/** The cards that are handled, apart from comments and symbols. */
enum CardType {
    GW(Role.GEOMETRY, 9),
    GC(Role.GEOMETRY, 5),
    GA(Role.GEOMETRY, 6),
    GH(Role.GEOMETRY, 9),
    GM(Role.GEOMETRY, 9),
    GR(Role.GEOMETRY, 2),
    GX(Role.GEOMETRY, 2),
    GS(Role.GEOMETRY, 3),
    GE(Role.GEOMETRY, 1),
    GN(Role.CONTROL, 10),
    GD(Role.CONTROL, 8),
    EX(Role.CONTROL, 6),
    LD(Role.CONTROL, 7),
    IS(Role.CONTROL, 7),
    TL(Role.CONTROL, 10),
    NT(Role.CONTROL, 10),
    FR(Role.CONTROL, 6),
    Z0(Role.CONTROL, 1),
    XQ(Role.CONTROL, 0),
    NX(Role.CONTROL, 0),
    EN(Role.CONTROL, 0),
    RP(Role.NOT_NEEDED, 1),
    NE(Role.NOT_NEEDED, 0),
    NH(Role.NOT_NEEDED, 0),
    PT(Role.NOT_NEEDED, 0),
    PQ(Role.NOT_NEEDED, 0),
    PL(Role.NOT_NEEDED, 0),
    PS(Role.NOT_NEEDED, 0),
    CP(Role.NOT_NEEDED, 0),
    GP(Role.NOT_NEEDED, 0),
    WG(Role.NOT_NEEDED, 0),
    EK(Role.NOT_NEEDED, 0),
    KH(Role.NOT_NEEDED, 0);

    enum Role {
        GEOMETRY,
        CONTROL,
        /** It asks for printed output, or chooses among NEC's approximations. */
        NOT_NEEDED
    }

    private static final Map<String, CardType> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(CardType::name, Function.identity()));

    final Role role;

    /** How many of its fields bear on the result. */
    final int fields;

    CardType(Role role, int fields) {
        this.role = role;
        this.fields = fields;
    }

    /** The type with this upper-case name, or a refusal. */
    static CardType named(String name, Place place) {
        // xnec2c has written the card for the reference impedance with both a zero and an O.
        CardType type = BY_NAME.get(name.equals("ZO") ? "Z0" : name);
        if (type == null) {
            throw place.refuse(
                    switch (name) {
                        case "SP", "SM", "SC" -> "surface patches are not handled; give the surface as a grid of wires";
                        case "GF" -> "a stored Green's function cannot be read; give the wires that it was made from";
                        case "CW" -> "catenary wires are not handled; give the curve as straight wires";
                        case "UM" ->
                            "an upper medium is not read from a deck; name the deck in a scenario with 'above'";
                        default -> "this card is not handled; a comment starts with CM or '";
                    });
        }
        return type;
    }
}
