package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;

/** The ways in which people lay out a card, and 4nec2's arithmetic. */
class DeckTextTest extends DeckFixture {
    private static final String REST = "|GE 0|EX 0 1 5 0 1 0|FR 0 1 0 0 14 0|";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GW 1 10 0 -1.5 -2 10 0 5 .001",
                "gw1,10,0.,-1.5,-2.,10.,0.,5.,1.D-3",
                "GW,1, 10 ,,-1.5,-2,10,,5,1e-3,",
                "  GW\t1\t10\t0\t-1.5\t-2\t\t10\t0\t5\t1 mm\t'the top",
                "GW 1 10 0 -1.5 -2 10 0 5 .001 top wire",
                "GW 1 10 0 -1.5 -2 10 0 5 .001! top",
                "GW 1 10 0 -1.5 -2 10 0 5 .001 # 12 would do",
                "GW 1 10 0 -1,5 -2 10 0 5 0,001",
                "GW\u00a01 10 0 −1.5 -2 10 0 5 .001",
                "GW  1   10          -1.5000000-2.0000000       10.                  5.      .001",
                "GW  1   100.00000000-1.5000000-2.000000010.00000000.000000005.000000000.00100000",
                "GW     1    10   0.00000E+00 -1.50000E+00 -2.00000E+00  1.00000E+01  0.00000E+00  5.0E+00  1.0E-03",
                "CM a|CE|' b||SY h = 4, N=19 'c|GW 1 n/2 0 -3/2 -2 2 * (h + 1) 0 H + 1 1mm"
            })
    void everyLayoutGivesTheSameWire(String card) {
        Wire wire = antenna(card + REST).wires().get(0);
        assertEquals(
                List.of(new Point(0, -1.5, -2), new Point(10, 0, 5), 0.001),
                List.of(wire.from(), wire.to(), wire.radiusM()));
        assertEquals(
                wire.lengthM() / 10, antenna(card + REST).feeds().get(0).gap().lengthM(), 1e-12);
    }

    /** The gauges are those of the usual tables: 0.0808 in across for 12, and 0.46 in for 0000. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1+2*3-4/8, 6.5
            -2^2, -4
            2^-1, 0.5
            2*-3, -6
            sin(30)+COS(60)+tan(45), 2
            atn(1)+asin(1)+acos(0), 225
            sqr(16)+abs(-1)+sgn(-7), 4
            log(exp(2))+log10(1000), 5
            int(2.7)+fix(-2.7), 1
            2*pi, 6.28319
            10ft, 3.048
            (1+1) in, 0.0508
            3/8in, 0.009525
            100pF/1uH, 1e-4
            #12, 0.001026
            #0000/in, 0.23
            """)
    void arithmetic(String expression, double expected) {
        Wire wire = antenna("SY v=" + expression + "|GW 1 10 v 1 0 0 0 0 .001" + REST)
                .wires()
                .get(0);
        assertEquals(expected, wire.from().xM(), 3e-4 * Math.abs(expected));
    }

    @Test
    void aSymbolHoldsFromItsCardOnAndMayHideAUnit() {
        List<Wire> wires = antenna("SY m=2|GW 1 9 0 0 1 m 0 1 .001|SY m=m+1|GW 2 9 0 0 2 m 0 2 .001" + REST)
                .wires();
        assertEquals(List.of(2.0, 3.0), wires.stream().map(Wire::lengthM).toList());
    }

    @Test
    void aDeckIsKnownByItsTextInAnyEncodingAndIsNamedByItsFile() {
        byte[] text = ("CM Ω\r\n" + DIPOLE.replace("|", "\r\n") + "\u001a").getBytes(StandardCharsets.UTF_16);
        assertEquals(
                "my dipole",
                reader.read(write("my dipole.txt", text)).scenarios().get(0).name());
    }

    @Test
    void aWordInPlaceOfAFieldIsACommentOnlyWhereItCannotBeAMisspeltSymbol() {
        assertEquals(
                List.of("5: LD: the text from 'copper' on is taken as a comment"),
                remarks(DIPOLE + "LD 5 0 0 0 5.8e7 copper"));
        assertStarts("6: LD: 'coyl' is not a number", deckRefusal(DIPOLE + "SY coil=1uH|LD 0 1 1 1 0 coyl"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/0", "sqr(-1)", "9^9^9^9", "1e999", "2+", "(2", "2 3", "exec(1)", "a.b", "v", "#99"})
    void whatIsNotFiniteArithmeticIsRefused(String expression) {
        String message = deckRefusal("CE|SY v=" + expression + "|" + DIPOLE);
        assertTrue(message.startsWith("2: SY: "), message);
    }
}
