package org.slabwave.plugins.media;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Arguments;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.Parameter;

/** Unfrozen mineral soil by ITU-R P.527-6, section 5.2: a fit to microwave measurements. */
@Component(service = MediumModel.class)
public final class Soil extends DescribedModel {
    private static final Interval PERCENT = new Interval(0, 100);

    public Soil() {
        super(
                "soil",
                "Unfrozen soil, from texture and moisture",
                Parameter.quantity("sand", "%", "sand in the dry soil").allowing(PERCENT),
                Parameter.quantity("clay", "%", "clay in the dry soil; the rest is silt")
                        .allowing(PERCENT),
                Parameter.quantity("moisture", "%", "water, by volume")
                        .allowing(new Interval(Double.MIN_VALUE, 100))
                        .validIn(new Interval(5, 50)),
                Parameter.quantity("temperature", "°C", "temperature")
                        .allowing(WaterRelaxation.LIQUID_CELSIUS)
                        .validIn(new Interval(0, 40))
                        .withDefault(20),
                Parameter.quantity("bulk-density", "g/cm3", "density when dry; estimated from the texture if left out")
                        .allowing(Interval.POSITIVE)
                        .validIn(new Interval(1, 2))
                        .optional(),
                Parameter.quantity("grain-density", "g/cm3", "density of the grains alone")
                        .allowing(Interval.POSITIVE)
                        .validIn(new Interval(2.5, 2.7))
                        .withDefault(2.65),
                Parameter.choice(
                                "conductivity-fit",
                                List.of("p527", "peplinski"),
                                "whether clay lowers the conductivity below 1.35 GHz (p527) or raises it (peplinski)")
                        .withDefault("p527"));
    }

    @Override
    public String source() {
        return "ITU-R P.527-6 section 5.2, known through two implementations (github.com/Iosif2321/RICON-Reforger;"
                + " of P.527-4, github.com/pipebots/t6_itur); Peplinski's fit through SMRT (github.com/smrt-model/smrt)";
    }

    /** The span of the Recommendation's figures. */
    @Override
    public Interval validFrequenciesHz() {
        return new Interval(100e6, 1e12);
    }

    @Override
    public Medium create(Arguments arguments) {
        SoilMixture soil = mixture(arguments);
        return frequencyHz -> {
            Complex permittivity = soil.permittivity(frequencyHz);
            if (permittivity.isNaN() || permittivity.getReal() < 1) {
                throw refusal("the formula gives this soil's water a negative "
                        + (permittivity.getReal() >= 1 ? "conductivity" : "permittivity")
                        + ", as it does for much sand, much clay or little moisture; give measured constants or a"
                        + " named ground" + (soil.peplinskiSign() ? "" : ", or try conductivity-fit: peplinski"));
            }
            MediumConstants constants = MediumConstants.isotropic(permittivity);
            return soil.moisture() <= soil.porosity()
                    ? constants
                    : constants.withWarning("soil: moisture is more than its pores can hold, "
                            + NumberText.fixed(100 * soil.porosity(), 1) + " %");
        };
    }

    private SoilMixture mixture(Arguments arguments) {
        double sand = arguments.quantity("sand");
        double clay = arguments.quantity("clay");
        if (sand + clay > 100 + 1e-9) {
            throw refusal("sand and clay add up to more than 100 %");
        }
        double bulkDensity =
                arguments.has("bulk-density") ? arguments.quantity("bulk-density") : bulkDensity(sand, clay);
        double grainDensity = arguments.quantity("grain-density");
        if (bulkDensity >= grainDensity) {
            throw refusal("bulk-density must be less than grain-density");
        }
        return new SoilMixture(
                sand,
                clay,
                arguments.quantity("moisture") / 100,
                bulkDensity,
                grainDensity,
                WaterRelaxation.pure(arguments.quantity("temperature")),
                arguments.choice("conductivity-fit").equals("peplinski"));
    }

    private double bulkDensity(double sand, double clay) {
        double silt = 100 - sand - clay;
        if (Math.min(silt + 1e-9, Math.min(sand, clay)) < 1) {
            throw refusal("with under 1 % of sand, clay or silt, give bulk-density: it cannot be estimated"
                    + " (sand and clay are percentages, not fractions)");
        }
        return SoilMixture.typicalBulkDensity(sand, clay, silt);
    }
}
