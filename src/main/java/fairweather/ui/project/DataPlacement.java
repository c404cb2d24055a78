package fairweather.ui.project;

import fairweather.diagnostics.UniqueNames;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.ModelFile;
import fairweather.ui.common.Dialogs;
import fairweather.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where data files that the user opens belong, when something is open already. */
sealed interface DataPlacement {
    /** In a project of their own. */
    record Starting() implements DataPlacement {}

    /** Beside the project's other data. */
    record Adding() implements DataPlacement {}

    /** As a later version of series that are open, which leaves these sources. */
    record Updating(List<DataSource> sources) implements DataPlacement {}

    /** In place of one of the project's files. */
    record Replacing(DataSource old) implements DataPlacement {
        /** A single file of the same kind is taken for a newer copy, and keeps the corrections to how the old one was read. */
        List<DataSource> in(List<DataSource> sources, List<Location> files) {
            boolean newerCopy =
                    files.size() == 1 && extension(files.get(0)).equalsIgnoreCase(extension(old.location()));
            List<DataSource> all = new ArrayList<>();
            for (DataSource source : sources) {
                if (source.equals(old)) {
                    files.forEach(
                            file -> all.add(newerCopy ? new DataSource(file, old.options()) : DataSource.of(file)));
                } else if (files.stream().noneMatch(source.location()::isSame)) {
                    all.add(source);
                }
            }
            return all;
        }

        private static String extension(Location file) {
            return file.fileName().substring(file.fileName().lastIndexOf('.') + 1);
        }
    }

    /** Empty if the user cancels. There is no question if the project is waiting for data, or has these already. */
    static Optional<DataPlacement> ask(
            List<Location> files, Optional<List<DataSource>> updated, Workspace workspace, Dialogs dialogs) {
        List<DataSource> sources = workspace.sources();
        boolean hasOwnData = workspace.modelFile().flatMap(ModelFile::ownData).isPresent();
        boolean waiting = (sources.isEmpty() && !hasOwnData)
                || sources.stream().anyMatch(source -> source.location().isMissing());
        boolean alreadyOpen = files.stream()
                .allMatch(file ->
                        sources.stream().anyMatch(source -> source.location().isSame(file)));
        if (waiting || alreadyOpen) {
            return Optional.of(new Adding());
        }
        Map<String, DataPlacement> answers = new LinkedHashMap<>();
        updated.ifPresent(all -> answers.put("Update the data", new Updating(all)));
        answers.put("Start a new project", new Starting());
        answers.put("Add to this project", new Adding());
        for (DataSource source : sources) {
            answers.put(
                    UniqueNames.numbered("Replace " + source.location().fileName(), " (%d)", answers::containsKey),
                    new Replacing(source));
        }
        return dialogs.ask(
                        "Where " + (files.size() == 1 ? "does " + files.get(0).fileName() : "do these files")
                                + " belong?",
                        (updated.isPresent()
                                        ? "Updating keeps the present forecast as a round, takes the newer figures, and shows what has changed. "
                                        : "")
                                + "Adding puts the new series beside those that are open. Replacing keeps the model and its settings, and estimates it on the new data.",
                        List.copyOf(answers.keySet()))
                .map(answers::get);
    }
}
