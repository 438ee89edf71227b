package org.slabwave.input.internal.scope;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.slabwave.api.scenario.Site;
import org.slabwave.input.internal.profile.TerrainProfile;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.text.Warnings;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.input.internal.yaml.YamlValue;

/** What the scenarios of one file share: the installed services, the warnings, and the files that they name, each read once. */
public final class FileScope {
    private record Use(Path file, Object purpose) {}

    private final InstalledServices services;
    private final Path folder;
    private final Warnings warnings = new Warnings();
    private final Map<Use, Object> loaded;
    private final IdentityHashMap<YamlNode, Path> fileNames = new IdentityHashMap<>();
    private final TableReader tables = new TableReader(warnings);
    private int profilePoints;
    private int sectionMedia;
    private int wires;

    public FileScope(InstalledServices services, Path folder) {
        this(services, folder, new LinkedHashMap<>());
    }

    private FileScope(InstalledServices services, Path folder, Map<Use, Object> loaded) {
        this.services = services;
        this.folder = folder;
        this.loaded = loaded;
    }

    /** A scope for reading the same file with other values. It keeps the files read, but no count or warning. */
    public FileScope again() {
        return new FileScope(services, folder, loaded);
    }

    public InstalledServices services() {
        return services;
    }

    public Path folder() {
        return folder;
    }

    public Warnings warnings() {
        return warnings;
    }

    public TableReader tables() {
        return tables;
    }

    public void warn(Place place, String remark) {
        warnings.add(place, remark);
    }

    /** What {@code reader} makes of the file that a value names, unless it was already read for this purpose. */
    public <T> T load(YamlValue name, Object purpose, Class<T> type, Function<TextFile, T> reader) {
        Path file = find(name);
        fileNames.put(name.node(), file);
        return type.cast(loaded.computeIfAbsent(new Use(file, purpose), use -> {
            TextFile text = TextFile.read(file, InputLimits.TABLE_FILE_MB, name.place());
            text.warnIfEncodingIsDoubtful(warnings);
            return reader.apply(text);
        }));
    }

    public List<Path> files() {
        return loaded.keySet().stream().map(Use::file).distinct().toList();
    }

    /** The file that each node named. */
    public IdentityHashMap<YamlNode, Path> fileNames() {
        return fileNames;
    }

    public void countProfile(TerrainProfile profile, Place place) {
        profilePoints += profile.terrain().size();
        InputLimits.require(
                profilePoints,
                InputLimits.ALL_PROFILE_POINTS,
                "profile points in all the scenarios of one file",
                place);
    }

    public void countSection(Site site, Place place) {
        sectionMedia += 1 + site.cover().size() + site.groundLayers().size();
        InputLimits.require(
                sectionMedia, InputLimits.SECTION_MEDIA, "layers in all the paths of one scenario file", place);
    }

    public void countWires(int count, Place place) {
        wires += count;
        InputLimits.require(wires, InputLimits.ALL_WIRES, "wires in all the scenarios of one file", place);
    }

    private Path find(YamlValue name) {
        Path file = resolve(name);
        // A pipe or a device might never end.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw name.refuse(Quoting.quote(name.text("a file's name"))
                    + " is not an ordinary file; name one that is, not a folder or a pipe");
        }
        return file;
    }

    /** The path that a value names, from the scenario's folder. */
    public Path resolve(YamlValue name) {
        String typed = name.text("a file's name");
        try {
            Path file = folder.resolve(typed);
            if (Files.exists(file)) {
                return file;
            }
            // A scenario written on Windows.
            Path slashed = folder.resolve(typed.replace('\\', '/'));
            return Files.exists(slashed) ? slashed : file;
        } catch (InvalidPathException e) {
            throw name.refuse(Quoting.quote(typed) + " cannot be a file's name here: " + e.getReason());
        }
    }
}
