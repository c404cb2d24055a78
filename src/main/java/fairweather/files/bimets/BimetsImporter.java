package fairweather.files.bimets;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.files.importing.Hints;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.files.importing.PastedText;
import fairweather.files.importing.Translated;
import fairweather.language.Estimator;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads a bimets model, whose data are in another file. */
@API(status = INTERNAL)
public record BimetsImporter() implements Importer {
    /** A model as a string of an R script. */
    private static final Pattern QUOTED =
            Pattern.compile("(?is)([\"'])\\s*+(MODEL[ \\t]*+\\R.*?(?:\\R[ \\t]*+END(?=\\s*+\\1)|\\z))");

    /** A script with all but its first model blanked out, so that places stay the same. */
    private static String unquoted(String text, Translated out) {
        Matcher model = QUOTED.matcher(text);
        if (!model.find()) {
            return text;
        }
        String own = text.substring(0, model.start(2)).replaceAll("[^\\r\\n]", " ") + model.group(2);
        out.note(
                model.find()
                        ? Diagnostic.warning(
                                "the script has several models, and only the first is read; copy another, from MODEL to END, to a file of its own")
                        : Diagnostic.note(
                                "only the script's model is read, so any series that it makes must be in the data"));
        return own;
    }

    @Override
    public String description() {
        return "a bimets model, which starts with `MODEL`";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt", "mdl", "R");
    }

    @Override
    public boolean recognises(byte[] content) {
        try {
            return PastedText.plain(unquoted(TextFile.decode(content, Place.NOWHERE), new Translated()))
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.matches("(?i)(\\$|COMMENT\\s*>).*"))
                    .findFirst()
                    .filter("MODEL"::equalsIgnoreCase)
                    .isPresent();
        } catch (BadInputException notText) {
            return false;
        }
    }

    @Override
    public ImportedModel read(Location location, byte[] content, Hints hints) {
        Translated out = new Translated();
        List<Group> groups = groups(
                location.toString(), unquoted(TextFile.decode(content, Place.of(location.toString())), out), out);
        Frequency frequency = hints.data().get().map(Dataset::frequency).orElseGet(() -> guess(groups, out));
        out.add(new Statement.Title(location.baseName(), Place.NOWHERE));
        if (groups.stream()
                .anyMatch(group ->
                        !group.all("ERROR").isEmpty() && !group.all("IV").isEmpty())) {
            out.add(new Statement.Estimating(Estimator.COCHRANE_ORCUTT, Place.NOWHERE));
        }
        Map<String, List<Group>> identities = new LinkedHashMap<>();
        for (Group group : groups) {
            out.attempt(() -> {
                out.label(group.variable().name(), group.label());
                if (group.isIdentity()) {
                    identities
                            .computeIfAbsent(group.variable().name(), unused -> new ArrayList<>())
                            .add(group);
                } else {
                    out.add(Behavioural.translate(group, frequency));
                }
            });
        }
        identities.values().forEach(cases -> out.attempt(() -> Identities.translate(cases, frequency, out)));
        if (groups.stream()
                .anyMatch(group ->
                        !group.all("ERROR").isEmpty() && group.all("IV").isEmpty())) {
            out.note(
                    Diagnostic.note(
                            "autoregressive errors are estimated to convergence, whereas bimets stops once they move by under 0.005, so its estimates differ most where they settle slowly"));
        }
        if (groups.stream().anyMatch(group -> !group.all("IV").isEmpty())) {
            out.note(Diagnostic.note("equations with IV> are estimated by 2SLS, as bimets does when estTech is 'IV'"));
        }
        return new ImportedModel(
                this,
                out.text(location.toString(), "Translated from the bimets model " + location.fileName() + "."),
                Optional.empty(),
                List.of(location),
                out.notes());
    }

    private static List<Group> groups(String source, String text, Translated out) {
        List<Clause> clauses = Clause.of(source, text);
        List<Clause> statements = clauses.stream()
                .filter(clause -> !clause.keyword().equals("COMMENT"))
                .toList();
        if (statements.isEmpty()
                || !statements.get(statements.size() - 1).keyword().equals("END")) {
            throw new BadInputException(Place.of(source), "the model does not finish with END; is the file cut short?");
        }
        List<Group> groups = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        String label = "";
        for (Clause clause : clauses) {
            switch (clause.keyword()) {
                case "BEHAVIORAL", "IDENTITY" -> groups.add(new Group(clause, label, new ArrayList<>(), spellings));
                case "MODEL", "END" ->
                    out.attempt(() -> new BimetsFormula(clause.lines(), spellings, Set.of()).expectEnd());
                case "COMMENT", "STORE" -> {}
                default ->
                    out.attempt(() -> groups.stream()
                            .reduce((earlier, later) -> later)
                            .orElseThrow(() -> clause.fault("this needs a BEHAVIORAL> or an IDENTITY> above it"))
                            .add(clause));
            }
            label = clause.keyword().equals("COMMENT")
                    ? (clause.text().matches(".*\\p{L}.*") ? clause.text() : label)
                    : "";
        }
        return groups;
    }

    /** Without data, only the periods of the samples tell. */
    private static Frequency guess(List<Group> groups, Translated out) {
        OptionalInt highest = groups.stream()
                .flatMap(group -> group.range().stream())
                .mapToInt(range -> Math.max(range[1], range[3]))
                .max();
        Frequency frequency = Arrays.stream(Frequency.values())
                .filter(one -> one.periodsPerYear() >= highest.orElse(1))
                .findFirst()
                .orElse(Frequency.MONTHLY);
        highest.ifPresent(
                unused -> out.note(Diagnostic.warning("with no data to tell, each TSRANGE is read as " + frequency)));
        return frequency;
    }
}
