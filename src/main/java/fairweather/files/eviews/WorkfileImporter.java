package fairweather.files.eviews;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.importing.Hints;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.files.importing.Translated;
import fairweather.files.workfile.Page;
import fairweather.files.workfile.Workfile;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads a model of an EViews workfile, with the data, equations and scenarios of its page. */
@API(status = INTERNAL)
public record WorkfileImporter() implements Importer {
    private static final Pattern SOLVED = Pattern.compile("Sample: (\\S+) (\\S+)");
    private static final int USUAL_HORIZON = 5;

    private record Stored(String name, String text, JsonNode object, Page page) {}

    @Override
    public String description() {
        return "an EViews workfile saved as .wf2";
    }

    @Override
    public List<String> extensions() {
        return List.of("wf2");
    }

    @Override
    public boolean recognises(byte[] content) {
        return Workfile.isOne(content);
    }

    @Override
    public List<String> models(Location location, byte[] content) {
        return stored(location, content).stream().map(Stored::name).toList();
    }

    /** The largest first. A name that an earlier page has too is given with its page, as in {@code page2\\m}. */
    private static List<Stored> stored(Location location, byte[] content) {
        List<Stored> all = new ArrayList<>();
        for (Page page :
                Workfile.isBinary(content) ? List.<Page>of() : Workfile.pages(content, Place.of(location.toString()))) {
            page.objects().keySet().stream()
                    .flatMap(name -> page.find("model", name).stream())
                    .forEach(object -> {
                        String name = object.path("_name").asText();
                        all.add(new Stored(
                                all.stream().anyMatch(other -> other.name.equalsIgnoreCase(name))
                                        ? page.name() + "\\" + name
                                        : name,
                                object.path("data")
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .collect(Collectors.joining("\n")),
                                object,
                                page));
                    });
        }
        return all.stream()
                .sorted(Comparator.comparingInt(model -> -model.text.length()))
                .toList();
    }

    @Override
    public ImportedModel read(Location location, byte[] content, Hints hints) {
        Place place = Place.of(location.toString());
        List<Stored> all = stored(location, content);
        String names = Wording.quotedList(all.stream().map(Stored::name).toList());
        Stored model = all.stream()
                .filter(one -> hints.model().map(one.name::equalsIgnoreCase).orElse(true))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        place,
                        Workfile.isBinary(content)
                                ? "only the series of a .wf1 can be read, as data; to bring its model, open it in EViews 12 or later and save it as a .wf2"
                                : all.isEmpty()
                                        ? "this workfile holds no model, but its series can be used as data"
                                        : "there is no model "
                                                + Wording.quote(hints.model().orElse("")) + "; the workfile has "
                                                + names));
        Translated out = new Translated();
        if (all.size() > 1 && hints.model().isEmpty()) {
            out.note(Diagnostic.note(
                    place,
                    "of the models " + names + ", this is " + Wording.quote(model.name) + "; --model picks another"));
        }
        Dataset data = ModelScope.renamed(model.page.data(place));
        Calendar calendar =
                new Calendar(data.frequency(), Optional.of(data.span().first()));
        String source = location + ", model " + model.name;
        ModelLines lines =
                new ModelLines(source, Line.of(source, model.text), Optional.of(model.page), List.of(), calendar, out);
        out.add(new Statement.Title(model.name + ", from " + location.fileName(), Place.NOWHERE));
        addDates(model, calendar, data.span(), out);
        lines.endogenous().forEach(name -> out.label(name, data.label(name)));
        lines.write();
        StoredScenarios scenarios = new StoredScenarios(lines, data, calendar, place);
        List<Statement> alternatives = scenarios.read(model.object, out);
        out.fix(Stream.concat(lines.exogenous().stream(), scenarios.aliases.stream())
                .filter(data::has)
                .collect(Collectors.toSet()));
        alternatives.forEach(out::add);
        out.note(
                Diagnostic.note(
                        "the exogenous series keep the workfile's paths; source e draws any that you take off the `exogenous` line"));
        return new ImportedModel(
                this,
                out.text(
                        source,
                        "Translated from the model " + model.name + " of the EViews workfile " + location.fileName()
                                + "."),
                Optional.of(data),
                List.of(location),
                out.notes());
    }

    /** A workfile does not say where history ends. The estimates' samples are the best clue, and the last solution's sample the next. */
    private static void addDates(Stored model, Calendar calendar, Span all, Translated out) {
        Optional<Span> solved = SOLVED.matcher(
                        model.object.path("messages").path("data").path(0).asText())
                .results()
                .findFirst()
                .flatMap(found -> span(found.group(1) + " " + found.group(2), calendar));
        Optional<Period> estimated = model.page.objects().values().stream()
                .flatMap(object ->
                        span(object.path("results").path("est smpl string").asText(), calendar).stream())
                .map(Span::last)
                .collect(Collectors.groupingBy(last -> last, TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        Stream.concat(estimated.stream(), solved.map(span -> span.first().plus(-1)).stream())
                .max(Comparator.naturalOrder())
                .filter(last -> last.isBefore(all.last()))
                .ifPresent(last -> {
                    Period end = Collections.min(List.of(
                            last.plus(USUAL_HORIZON),
                            solved.map(Span::last).filter(last::isBefore).orElse(all.last()),
                            all.last()));
                    out.add(new Statement.HistoryEnd(Translated.dates(Span.of(last, 1)), Place.NOWHERE));
                    out.add(new Statement.Window(Translated.dates(new Span(last.plus(1), end)), Place.NOWHERE));
                    out.note(Diagnostic.note(
                            "history is taken to end in %s, %s, and later data to be a projection; the `history` line says so"
                                    .formatted(
                                            last,
                                            estimated.equals(Optional.of(last))
                                                    ? "as most estimates do"
                                                    : "before EViews' last solution")));
                });
    }

    private static Optional<Span> span(String dates, Calendar calendar) {
        try {
            return Optional.of(calendar.sample(dates, Place.NOWHERE).hull());
        } catch (BadInputException conditional) {
            return Optional.empty();
        }
    }
}
