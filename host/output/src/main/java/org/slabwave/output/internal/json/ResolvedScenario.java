package org.slabwave.output.internal.json;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.api.medium.Table;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.RefractivityProfile;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.scenario.Threshold;
import org.slabwave.composer.ServiceInfo;

/** A scenario as maps and lists under the keys of a scenario file: every default stated, and every number in SI. */
public final class ResolvedScenario {
    private final Map<String, List<Parameter>> parametersByModel = new HashMap<>();

    /** Takes the defaults of media from the models among these services. */
    public ResolvedScenario(List<ServiceInfo> services) {
        services.stream()
                .filter(service -> service.role() == ServiceInfo.Role.MEDIUM && !service.isShadowed())
                .forEach(model -> parametersByModel.put(model.name(), model.parameters()));
    }

    public Map<String, Object> of(Scenario scenario) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", scenario.name());
        keys.put("frequency", axis(scenario.frequenciesHz()));
        keys.put("above", medium(scenario.site().above()));
        if (scenario.path().isEmpty()) {
            putSite(scenario.site(), keys);
        } else {
            keys.put(
                    "path",
                    view(scenario.path().size(), n -> section(scenario.path().get(n))));
        }
        scenario.terrain()
                .ifPresent(terrain -> keys.put(
                        "terrain", view(terrain.size(), n -> List.of(terrain.distanceM(n), terrain.elevationM(n)))));
        keys.put("earth", earth(scenario.earth()));
        keys.put("source", source(scenario.source()));
        if (scenario.hasReceivers()) {
            keys.put("receivers", receivers(scenario.receivers(), scenario.quantity()));
        }
        scenario.threshold().ifPresent(threshold -> keys.put("threshold", threshold(threshold)));
        keys.put("solver", scenario.solver().orElse("auto"));
        keys.put("region", scenario.region().orElse("auto"));
        keys.put("tolerance", scenario.tolerance());
        return keys;
    }

    private Map<String, Object> section(Section section) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("length", section.lengthM()));
        putSite(section.site(), keys);
        return keys;
    }

    private void putSite(Site site, Map<String, Object> keys) {
        if (!site.cover().isEmpty()) {
            keys.put("cover", site.cover().stream().map(this::layer).toList());
        }
        Map<String, Object> halfSpace = medium(site.ground());
        keys.put(
                "ground",
                site.groundLayers().isEmpty()
                        ? halfSpace
                        : Stream.concat(site.groundLayers().stream().map(this::layer), Stream.of(halfSpace))
                                .toList());
    }

    private Map<String, Object> layer(Site.Layer layer) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("thickness", layer.thicknessM()));
        keys.put("medium", medium(layer.medium()));
        return keys;
    }

    private Map<String, Object> medium(MediumSpec medium) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("model", medium.model()));
        medium.arguments().forEach((name, value) -> keys.put(name, argument(value)));
        for (Parameter parameter : parametersByModel.getOrDefault(medium.model(), List.of())) {
            parameter.defaultValue().ifPresent(value -> keys.putIfAbsent(parameter.name(), argument(value)));
        }
        return keys;
    }

    private Object argument(Object value) {
        if (value instanceof Table table) {
            Map<String, Object> columns = new LinkedHashMap<>();
            table.columnNames()
                    .forEach(name -> columns.put(
                            name, Arrays.stream(table.column(name)).boxed().toList()));
            return columns;
        }
        return value instanceof MediumSpec medium ? medium(medium) : value;
    }

    private static Object earth(Earth earth) {
        if (earth.refractivityProfile().isPresent()) {
            RefractivityProfile profile = earth.refractivityProfile().get();
            return Map.of(
                    "modified-refractivity",
                    view(profile.size(), n -> List.of(profile.altitudeM(n), profile.modifiedRefractivity(n))));
        }
        return earth.isFlat() ? "flat" : Map.of("radius", earth.radiusM());
    }

    /** Its unit tells its kind, so a field or a power is text. */
    private static Object threshold(Threshold threshold) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (threshold instanceof Threshold.ElectricField field) {
            return NumberText.exact(field.fieldVPerM()) + " V/m";
        } else if (threshold instanceof Threshold.MagneticField field) {
            return NumberText.exact(field.fieldAPerM()) + " A/m";
        } else if (threshold instanceof Threshold.ReceivedPower power) {
            keys.put("power", NumberText.exact(power.powerW()) + " W");
            keys.put("gain", power.gainDbi());
        } else {
            Threshold.SignalToNoise ratio = (Threshold.SignalToNoise) threshold;
            keys.put("bandwidth", ratio.bandwidthHz());
            keys.put("snr", ratio.snrDb());
            // The user's own figure is the same at every frequency.
            ratio.noise()
                    .environment()
                    .ifPresentOrElse(
                            place -> keys.put("noise", place.key()),
                            () -> keys.put("noise", ratio.noise().figureDb(1)));
        }
        return keys;
    }

    private static Map<String, Object> source(Source source) {

        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("height", axis(source.heightsM()));
        if (source.antenna().isPresent()) {
            source.powerW().ifPresent(powerW -> keys.put("power", powerW));
            keys.put("antenna", ResolvedAntenna.of(source.antenna().get()));
            return keys;
        }
        Direction direction = source.direction();
        keys.put("type", word(source.type()));
        keys.put("direction", List.of(direction.x(), direction.y(), direction.z()));
        // A moment that was given is the same at every frequency.
        source.powerW()
                .ifPresentOrElse(powerW -> keys.put("power", powerW), () -> keys.put("moment", source.moment(1)));
        return keys;
    }

    private static Map<String, Object> receivers(Receivers receivers, FieldQuantity quantity) {
        Axis first = receivers.firstAxis();
        Axis second = receivers.secondAxis();
        Axis heightsM = receivers.heightsM();
        Map<String, Object> keys = new LinkedHashMap<>();
        if (receivers.form() == Receivers.Form.LISTED) {
            keys.put("points", view(first.size(), n -> List.of(first.get(n), second.get(n), heightsM.get(n))));
        } else {
            boolean polar = receivers.form() == Receivers.Form.POLAR;
            keys.put(polar ? "range" : "x", axis(first));
            keys.put(polar ? "azimuth" : "y", axis(second));
            keys.put("height", axis(heightsM));
        }
        keys.put("component", quantity.key());
        return keys;
    }

    private static Object axis(Axis axis) {
        if (axis.size() == 1) {
            return axis.get(0);
        }
        if (axis.spacing() == Axis.Spacing.LISTED) {
            return view(axis.size(), axis::get);
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("from", axis.get(0));
        keys.put("to", axis.get(axis.size() - 1));
        keys.put("points", axis.size());
        keys.put("spacing", word(axis.spacing()));
        return keys;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A list whose items are made on demand, since there may be a million. */
    private static List<Object> view(int size, IntFunction<Object> item) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
