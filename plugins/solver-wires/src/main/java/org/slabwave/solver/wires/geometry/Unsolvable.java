package org.slabwave.solver.wires.geometry;

/** An antenna that this solver cannot take, with the reason in the user's words. */
public final class Unsolvable extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public Unsolvable(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
